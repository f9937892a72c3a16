// docs/maintaining.md says who reads which of these files.

import fs from "node:fs";
import ts from "typescript";
import { fromRoot } from "../paths.ts";
import { compile } from "./compile.ts";
import type { Files } from "./files.ts";

/** The es-shim API wants a module's function as module.exports itself. */
const withoutDefaultExports = (source: string): string =>
  source
    .replace(/^import (type )?(\w+) from (".*");/gm, "import $1$2 = require($3);")
    .replace(/^export default /m, "export = ");

/** Picks ES modules in a bundler, so that a bundle that also imports has one implementation. */
const requireWrapper = (name: string): string => `"use strict";
const loaded = require("#modules/${name}.js");
module.exports = loaded.__esModule ? loaded.default : loaded;
`;

export function buildModules(): Files {
  const source = fromRoot("polyfill/src");
  const esm = compile(source, { module: ts.ModuleKind.ES2015 });
  const cjs = compile(
    source,
    { module: ts.ModuleKind.CommonJS, declaration: true },
    withoutDefaultExports,
  );
  // Some bundlers read sideEffects from the nearest manifest, and others from the root's.
  const { sideEffects } = JSON.parse(fs.readFileSync(fromRoot("package.json"), "utf8"));
  const files: Files = {
    "dist/esm/package.json": `${JSON.stringify({ type: "module", sideEffects })}\n`,
    "dist/node.mjs": esm("index.js").replace("./", "../"),
    "dist/types/index.d.mts": esm("index.js"),
    "dist/require/index.js": cjs("callable.js"),
  };
  for (const name of ["auto", "implementation", "index", "ordered", "polyfill", "shim"]) {
    const forRequire = name === "index" ? "callable" : name;
    files[`dist/esm/${name}.js`] = esm(`${name}.js`);
    files[`${name}.js`] = cjs(`${forRequire}.js`);
    files[`dist/types/${name}.d.ts`] = cjs(`${forRequire}.d.ts`);
  }
  // Rolldown takes a module with no export for CommonJS, and runs it after the code that needs it.
  files["dist/esm/auto.js"] += "export {};\n";
  for (const name of ["implementation", "polyfill", "shim"]) {
    files[`dist/require/${name}.js`] = requireWrapper(name);
  }
  return files;
}
