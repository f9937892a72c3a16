// Builds the modules behind each entry of the package. "The package's files" in
// docs/maintaining.md explains which tool reads which file.

import ts from "typescript";
import { fromRoot, readFromDisk } from "../paths.ts";
import { compile } from "./compile.ts";
import type { Files } from "./files.ts";

/** Rewrites default exports, because the es-shim API wants `module.exports` to be the function. */
const withoutDefaultExports = (source: string): string =>
  source
    .replace(/^import (type )?(\w+) from (".*");/gm, "import $1$2 = require($3);")
    .replace(/^export default /m, "export = ");

// "math-clamp/internal/NAME" resolves to the ES module in a bundler, and to the CommonJS file in
// Node. Both kinds of wrapper go through it, so `import` and `require` share one copy of the code.

const importWrapper = (name: string, exports = "default"): string =>
  `export { ${exports} } from "math-clamp/internal/${name}";\n`;

/**
 * This makes `require("math-clamp/shim")` return the function, and not `{ default: shim }`. The
 * entries `auto` and `ordered` are not functions, so they need no such wrapper.
 */
const requireWrapper = (name: string): string => `"use strict";
const loaded = require("math-clamp/internal/${name}");
module.exports = loaded.__esModule ? loaded.default : loaded;
`;

/** Types for `import` of an entry whose default export is an object of all its exports. */
const objectTypes = (name: string): string => `import * as entry from "./${name}.js";
export * from "./${name}.js";
export default entry;
`;

/** Maps each entry whose `module.exports` is a function to that function's name. */
const functionNames = { implementation: "clamp", polyfill: "getPolyfill", shim: "shim" };
const functionEntries = Object.keys(functionNames);

/**
 * Returns the types of an entry that is a function. Tools that bundle types cannot read `export =`,
 * so `import` must not lead to the types for `require`. Yet TypeScript has to see one function
 * behind both. So the function is declared in a third file, which the other two import.
 *
 * Users cannot import that file, but editors offer each of its exports to anyone who types the first
 * letters of the name, and such an import compiles but cannot be loaded. So the function is exported
 * as `ɵ` (U+0275), which nobody starts to type. Angular marks its private exports in the same way.
 */
function functionTypes(entry: string, name: string, declarations: string): Files {
  const load = `import { ɵ as ${name} } from "./functions/${entry}.js";`;
  return {
    [`dist/types/functions/${entry}.d.ts`]: declarations
      .replace("implementation from", "{ ɵ as implementation } from")
      .replace(`export default ${name};`, `export { ${name} as ɵ };`),
    [`dist/types/${entry}.d.ts`]: `${load}\nexport = ${name};\n`,
    [`dist/types/${entry}.d.mts`]: `${load}\nexport default ${name};\n`,
  };
}

export function buildModules(): Files {
  const source = fromRoot("polyfill/src");
  const esm = compile(source, { module: ts.ModuleKind.ES2015, declaration: true });
  const cjs = compile(
    source,
    { module: ts.ModuleKind.CommonJS, declaration: true },
    withoutDefaultExports,
  );
  // Some bundlers read `sideEffects` from the nearest package.json, and others from the root's.
  const { sideEffects } = JSON.parse(readFromDisk("package.json"));
  const files: Files = {
    "dist/esm/package.json": `${JSON.stringify({ type: "module", sideEffects })}\n`,
  };
  for (const name of ["index", "auto", "ordered", ...functionEntries]) {
    const forRequire = name === "index" ? "callable" : name;
    files[`dist/esm/${name}.js`] = esm(`${name}.js`);
    files[`${name}.js`] = cjs(`${forRequire}.js`);
  }

  // Node gives every CommonJS module a default export, so the ES module builds need one too.
  // Rolldown also mistakes a module that exports nothing for CommonJS, and then runs it too late.
  const ordered = "clampMagnitude, max, median, min, range";
  files["dist/esm/ordered.js"] += `export default { ${ordered} };\n`;
  files["dist/esm/auto.js"] += "export default {};\n";

  files["dist/import/index.mjs"] = importWrapper("implementation", "default, default as clamp");
  files["dist/import/ordered.mjs"] = importWrapper("ordered", `default, ${ordered}`);
  files["dist/import/auto.mjs"] = importWrapper("auto");
  files["dist/require/index.js"] = cjs("callable.js");
  for (const name of functionEntries) {
    files[`dist/import/${name}.mjs`] = importWrapper(name);
    files[`dist/require/${name}.js`] = requireWrapper(name);
  }

  for (const [entry, name] of Object.entries(functionNames)) {
    Object.assign(files, functionTypes(entry, name, esm(`${entry}.d.ts`)));
  }
  files["dist/types/index.d.ts"] = cjs("callable.d.ts");
  // TypeScript resolves ".mjs" to the ".d.mts" file, which has no `export =`.
  files["dist/types/index.d.mts"] = esm("index.d.ts").replace('.js";', '.mjs";');
  for (const name of ["auto", "ordered"]) {
    files[`dist/types/${name}.d.ts`] = cjs(`${name}.d.ts`);
    files[`dist/types/${name}.d.mts`] = objectTypes(name);
  }
  return files;
}
