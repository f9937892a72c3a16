// Tests both rules on files that do or do not define a Math.clamp of their own.

import assert from "node:assert/strict";
import { Linter } from "eslint";
import plugin from "math-clamp/eslint-plugin";
import { unit, untyped } from "./support.mjs";

/** Tells whether, after this code, a clamp gets a rewrite and a wrong call gets an error. */
function reportsAfter(code, options = {}) {
  const lint = (use) =>
    new Linter().verify(`${code}; export default ${use}`, [
      plugin.configs.recommended,
      {
        ...(/ as |interface/.test(code) && { languageOptions: untyped.languageOptions }),
        settings: { "math-clamp": { installed: true } },
        rules: { "math-clamp/prefer-math-clamp": ["warn", options] },
      },
    ]);
  const [{ ruleId, suggestions }] = lint(unit);
  assert.equal(ruleId, "math-clamp/prefer-math-clamp");
  return { rewrite: !!suggestions, error: lint("Math.clamp(0, x, 1)").length > 0 };
}

describe("a file may define Math.clamp with", () => {
  for (const code of [
    "Math.clamp = f",
    "(Math as any).clamp ??= f",
    "(Math.clamp as any) = f",
    "window.Math.clamp = f",
    `(function (root) { root["Math"].clamp = f })(this)`,
    "const M = Math; M.clamp = f",
    "var a = global.Math, b = a, a = b; b[key] = f",
    "let M; M = Math; M.clamp = f",
    "const { Math: M } = root; M.clamp = f",
    "for (const key in helpers) Math[key] = helpers[key]",
    "[Math.clamp] = all",
    "({ f: Math.clamp = g } = all)",
    "({ f: Math.clamp } = all)",
    "for (Math.clamp of all);",
    `Object.defineProperty(Math, "clamp", { value: f })`,
    "Object.assign(Math, { clamp() {} })",
    "Reflect.set(Math, `clamp`, f)",
    `Math.__defineGetter__("clamp", f)`,
    "Math.extend({ clamp })",
    "((M) => { M.clamp = f })(Math)",
    "function clamp() {} install(Math, clamp)",
    `"lerp clamp".split(" ").forEach((name) => install(Math, name))`,
    `patch("Math", "clamp")`,
    "globalThis.Math = { __proto__: Math, clamp }",
    `const name = "Math"; root[name].clamp = f`,
  ]) {
    it(code, () => {
      assert.deepEqual(reportsAfter(code), { rewrite: false, error: false });
      assert(reportsAfter(code, { import: true }).rewrite);
    });
  }
});

describe("a file does not define Math.clamp with", () => {
  for (const code of [
    "Math.lerp = f; utils.clamp = Math.lerp(a, b, Math.clamp(t, 0, 1))",
    "const M = Math, { min } = M; M.lerp = f; utils.clamp = M.clamp",
    "Math.max.apply(Math, all); const utils = { clamp: Math[name](x) }",
    `if (typeof Math === "object" && !("clamp" in Math)) throw new Error()`,
    "declare global { interface Math { lerp(): void } } let a: Math, b: typeof Math.clamp",
    `export const subjects = ["Math", "Art"], marks = { Math: 1 }; Math.clamp(x, 0, 1)`,
    `import { Math as PhaserMath } from "phaser"; f(PhaserMath, Subject.Math, Math.clamp)`,
    `const subject = "Math"; marks[subject] = 1`,
  ]) {
    it(code, () => assert.deepEqual(reportsAfter(code), { rewrite: true, error: true }));
  }

  for (const math of ["Math", "window.Math", "global.Math", "M"]) {
    it(`${math} in the hands of other code, until the file names clamp`, () => {
      const code = `import "math-clamp/auto"; const M = Math; Object.assign(${math}, helpers)`;
      assert.deepEqual(reportsAfter(code), { rewrite: true, error: false });
    });
  }
});
