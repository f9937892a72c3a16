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

/** The entries for which `require` returns a function. */
const functionEntries = ["implementation", "polyfill", "shim"];
const partsOfOrdered = ["comparison", "date-bounds", "extremes", "numerals", "range"];

export function buildModules(): Files {
  const source = fromRoot("polyfill/src");
  const esm = compile(source, { module: ts.ModuleKind.ES2015 });
  const cjs = compile(source, { module: ts.ModuleKind.CommonJS }, withoutDefaultExports);
  // Some bundlers read `sideEffects` from the nearest package.json, and others from the root's.
  const { sideEffects } = JSON.parse(readFromDisk("package.json"));
  const files: Files = {
    "dist/esm/package.json": `${JSON.stringify({ type: "module", sideEffects })}\n`,
  };
  for (const name of ["index", "auto", "ordered", ...functionEntries, ...partsOfOrdered]) {
    // The parts get no types, or editors would offer to import their exports.
    for (const extension of partsOfOrdered.includes(name) ? [".js"] : [".js", ".d.ts"]) {
      files[`dist/esm/${name}${extension}`] = esm(name + extension);
      files[name + extension] = cjs((name === "index" ? "callable" : name) + extension);
    }
  }
  // If `exports` mapped internal/* straight to the root, that pattern would match every file of the
  // package, and editors would offer imports such as "math-clamp/internal/dist/esm/shim".
  for (const name of ["auto", "ordered", ...functionEntries]) {
    files[`dist/internal/${name}.js`] = `module.exports = require("../../${name}.js");\n`;
  }
  for (const build of ["min", "es5"]) files[`dist/math-clamp.${build}.d.ts`] = cjs("auto.d.ts");
  // Rolldown mistakes a module that exports nothing for CommonJS, and then runs it too late.
  files["dist/esm/auto.js"] += "export default {};\n";

  const ordered = "clampMagnitude, max, maxBy, median, min, minBy, range";
  files["dist/import/index.mjs"] = importWrapper("implementation", "default, default as clamp");
  files["dist/import/ordered.mjs"] = importWrapper("ordered", ordered);
  files["dist/import/auto.mjs"] = importWrapper("auto");
  files["dist/require/index.js"] = cjs("callable.js");
  for (const name of functionEntries) {
    files[`dist/import/${name}.mjs`] = importWrapper(name);
    files[`dist/require/${name}.js`] = requireWrapper(name);
  }
  return files;
}
