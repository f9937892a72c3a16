// With --declaration, TypeScript has to write down every type that a library exports. That fails if
// it can neither spell out one of this package's types nor name it by a public path.

import assert from "node:assert/strict";
import fs from "node:fs";
import { outputOf } from "./support/commands.mjs";
import { projectWith } from "./support/project.mjs";
import { compilers } from "./support/tools.mjs";

const common = "--strict --target es2020 --lib es2020 --skipDefaultLibCheck";
const internalPath = /node_modules|math-clamp\/(dist|internal)/;

const inferred = `import { clamp } from "math-clamp";
  import { clampMagnitude, max, maxBy, median, min, minBy, range } from "math-clamp/ordered";
  import getPolyfill from "math-clamp/polyfill";
  import shim from "math-clamp/shim";
  export const functions = { clamp, getPolyfill, shim, clampMagnitude, max, maxBy, median, min, minBy, range };
  export const results = [getPolyfill(), shim()], percent = range({ min: 0, max: 100 });`;

const reexports = `export { default as clamp } from "math-clamp/implementation";
  export { default as getPolyfill } from "math-clamp/polyfill";
  export { default as shim } from "math-clamp/shim";`;

const library = {
  "inferred.mts": inferred,
  "inferred.cts": inferred,
  "reexports.mts": reexports,
  "reexports.cts": reexports,
  "lazy.cts": `export const loadClamp = async () => (await import("math-clamp/implementation")).default;
    export const loadPolyfill = async () => (await import("math-clamp/polyfill")).default;
    export const loadShim = async () => (await import("math-clamp/shim")).default;`,
  "javascript.cjs": `const clamp = require("math-clamp/implementation");
    const getPolyfill = require("math-clamp/polyfill"), shim = require("math-clamp/shim");
    module.exports = { clamp, getPolyfill, shim };`,
};

// Each @ts-expect-error fails if that function's type has decayed to any.
const caller = `import library = require("./javascript.cjs");
  const { clamp, getPolyfill, shim } = library;
  export const results: number[] = [clamp(15, null, 10), getPolyfill()(15), shim()(15)];
  // @ts-expect-error
  clamp("15");
  // @ts-expect-error
  getPolyfill()("15");
  // @ts-expect-error
  shim()("15");`;

describe("a library that publishes its types", () => {
  let cwd;
  before(() => (cwd = projectWith(library)));

  const tsc = (version, options) =>
    outputOf("node", [`${compilers[version]}/bin/tsc`, ...`${common} ${options}`.split(" ")], {
      cwd,
    });
  const assertPublic = (file) =>
    assert.doesNotMatch(fs.readFileSync(`${cwd}/${file}`, "utf8"), internalPath);

  for (const version of Object.keys(compilers)) {
    it(`compiles with TypeScript ${version}, to valid types that name no internal path`, () => {
      const outDir = `out-${version}`;
      const sources = fs.readdirSync(cwd).filter((name) => /\.[cm]ts$/.test(name));
      tsc(version, `--module node16 --declaration --outDir ${outDir} ${sources.join(" ")}`);
      const declarations = sources.map((source) => `${outDir}/${source.replace(".", ".d.")}`);
      declarations.forEach(assertPublic);
      // TypeScript does not check what it writes, which may name an export that does not exist.
      tsc(version, `--module node16 --noEmit ${declarations.join(" ")}`);
    });
  }

  for (const [version, module] of [
    ...Object.keys(compilers).map((version) => [version, "node16"]),
    // In TypeScript 5, this option brings the old resolution, node10, which ignores `exports`.
    ["5.0", "commonjs"],
    ["5.9", "commonjs"],
  ]) {
    it(`gets usable types from JavaScript, with TypeScript ${version} and ${module}`, () => {
      const outDir = `out-${version}-${module}`;
      const emit = `--allowJs --declaration --emitDeclarationOnly --outDir ${outDir}`;
      tsc(version, `--module ${module} ${emit} javascript.cjs`);
      assertPublic(`${outDir}/javascript.d.cts`);
      fs.writeFileSync(`${cwd}/${outDir}/caller.cts`, caller);
      tsc(version, `--module ${module} --noEmit ${outDir}/caller.cts`);
    });
  }
});
