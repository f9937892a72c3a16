// The few lines that stand between package.json and the compiled modules.
// docs/maintaining.md says who reads which.

import type { Files } from "./files.ts";

const commonJs = (body: string): string => `"use strict";\n${body}\n`;

// The es-shim API wants the function itself as module.exports.
const unwrapped = (module: string): string =>
  commonJs(`module.exports = require("${module}").default;`);

// A wrapper carries the named exports, because Math.clamp may have no extra property.
const callableIndex = (module: string): string =>
  commonJs(`var clamp = require("${module}").clamp;
module.exports = clamp.bind();
module.exports.clamp = clamp;
module.exports.default = clamp;`);

export function buildEntryPoints(): Files {
  const esmIndex = `import { clamp } from "./cjs/index.js";\nexport { clamp, clamp as default };\n`;
  const files: Files = {
    "index.js": callableIndex("./dist/cjs/index.js"),
    "dist/require/index.js": callableIndex("#dist/index.js"),
    "index.d.ts": `import { clamp } from "./dist/cjs/index.js";
declare const entry: typeof clamp & { clamp: typeof clamp; default: typeof clamp };
export = entry;\n`,
    "dist/index.mjs": esmIndex,
    "dist/index.d.mts": esmIndex,
    // The es-shim checker swaps ./shim.js for a spy and expects this file to call it.
    "auto.js": commonJs(`require("./shim.js")();`),
    "auto.d.ts": `import "./dist/cjs/auto.js";\n`,
    "ordered.js": commonJs(`module.exports = require("./dist/cjs/ordered.js");`),
    "ordered.d.ts": `export * from "./dist/cjs/ordered.js";\n`,
    "dist/math-clamp.min.d.ts": `import "./cjs/auto.js";\n`,
    "dist/math-clamp.es5.d.ts": `import "./cjs/auto.js";\n`,
  };
  for (const name of ["implementation", "polyfill", "shim"]) {
    files[`${name}.js`] = unwrapped(`./dist/cjs/${name}.js`);
    files[`dist/require/${name}.js`] = unwrapped(`#dist/${name}.js`);
    files[`${name}.d.ts`] = `import entry from "./dist/cjs/${name}.js";\nexport = entry;\n`;
  }
  return files;
}
