import assert from "node:assert/strict";
import { Linter } from "eslint";
import plugin from "math-clamp/eslint-plugin";
import { unit } from "./support.mjs";

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i + 1)).join("\n");
const messagesOf = (code, ...config) =>
  new Linter().verify(code, [plugin.configs.recommended, ...config]).map(({ message }) => message);

describe("the rules get to the end of", () => {
  it("constants that double 60 times", () => {
    const doubling = (first) =>
      `const c0 = ${first}; ${lines(60, (i) => `const c${i} = c${i - 1} + c${i - 1};`)}`;
    assert.match(messagesOf(`${doubling(1)} Math.clamp(x, c60, 0)`)[0], RegExp(`gives ${2 ** 60}`));
    for (const first of ["y / 2", `"text"`]) {
      assert.match(messagesOf(`${doubling(first)} Math.max(c60, Math.min(1, x))`)[0], / would /);
    }
  });

  it("a BigInt too large to compute", () =>
    assert.deepEqual(messagesOf("Math.clamp(x, Number(9n ** 9n ** 9n), 0)"), []));

  it("a sum of 800 terms", () => {
    const [message] = messagesOf(
      `import "math-clamp/auto"; Math.max(0, Math.min(1, +x${" + +x".repeat(799)}))`,
    );
    assert.match(message, /Use `Math.clamp` instead/);
  });

  it("a chain of 20,000 aliases", () => {
    const chain = `const c0 = () => ${unit}; ${lines(20_000, (i) => `const c${i} = c${i - 1};`)}`;
    assert.equal(messagesOf(`${chain} c20000(1, 2); Math.max(c20000, Math.min(1, x))`).length, 2);
  });
});

it("twice the clamps cost no more than twice the looks at the file's scopes", () => {
  const looksFor = (count, options) => {
    let looks = 0;
    const watch = (owner, key) => {
      const value = owner[key];
      Object.defineProperty(owner, key, { get: () => (looks++, value) });
    };
    const create = ({ sourceCode }) => {
      for (const scope of sourceCode.scopeManager.scopes) {
        for (const key of ["block", "set"]) watch(scope, key);
        for (const reference of scope.references) watch(reference, "identifier");
        for (const variable of scope.variables) watch(variable, "identifiers");
      }
      return {};
    };
    const reports = messagesOf(
      lines(count, (i) => `var M = Math; M.abs(1); export const f${i} = (x) => ${unit};`),
      {
        plugins: { spy: { rules: { scopes: { create } } } },
        rules: { "spy/scopes": "warn", "math-clamp/prefer-math-clamp": ["warn", options] },
      },
    );
    assert.equal(reports.length, count);
    return looks;
  };
  for (const options of [{}, { import: true }]) {
    assert(looksFor(200, options) <= 2.1 * looksFor(100, options));
  }
});
