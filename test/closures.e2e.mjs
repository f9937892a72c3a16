// A minifier may inline a helper that has one caller as a closure that is created on every call,
// which is 100 times slower on JavaScriptCore. Which helpers have one caller depends on what the
// program imports, so each import has its own case.

import assert from "node:assert/strict";
import vm from "node:vm";
import ts from "typescript";
import { projectWith } from "./support/project.mjs";
import { asScript, bundlers } from "./support/bundlers.mjs";

const importing = (name, entry) => `import { ${name} } from "${entry}"; globalThis.f = ${name};`;
const ordered = (name) => importing(name, "math-clamp/ordered");
const by = "by = (a, b) => a - b";

/**
 * Each case has a program that exposes a function as `f` or as `Math.clamp`, set-up code that runs
 * once, and a call that returns 10.
 */
const cases = {
  "import.mjs": [importing("clamp", "math-clamp"), "", "f(15, null, 10)"],
  "require.mjs": [`import "./required.cjs";`, "", "f(15, null, 10)"],
  "auto.mjs": [`import "math-clamp/auto";`, "", "Math.clamp(15, null, 10)"],
  "range.mjs": [
    ordered("range"),
    `r = f({ min: 0n, max: 10n }); s = f({ max: 10 }, ${by})`,
    "r.includes(5n) && r.clamp(15n) && s.includes(5) && s.clamp(15)",
  ],
  "clampMagnitude.mjs": [ordered("clampMagnitude"), "", "f(15, 10) && Number(f(15n, 10n))"],
  "median.mjs": [
    ordered("median"),
    by,
    "f(15, 0, 10) && f('1', '2', '3') &&  f(15n, 0n, 10n) && f(15, 0, 10, by)",
  ],
  "minBy.mjs": [
    ordered("minBy"),
    `key = (it) => it; ${by}`,
    `f(["1", "2"], key) && f([15, 10], key) && f([15, 10], key, by)`,
  ],
  "numerals.mjs": [ordered("range"), `r = f({ max: "10" })`, `r.includes("1") && +r.clamp("15")`],
  "dates.mjs": [
    ordered("range"),
    "r = f({ max: new Date(10) })",
    "r.clamp(new Date(15)).getTime()",
  ],
  "min.mjs": [
    ordered("min"),
    by,
    "f([15, 10]) && f(['1', '2']) && f([new Date(15), new Date(10)]) && f([15, 10], by)",
  ],
};

/** Returns the code with each function expression and arrow wrapped in a call of `counted`. */
function withCounting(code) {
  const visit = (node) => {
    const visited = ts.visitEachChild(node, visit, undefined);
    return ts.isArrowFunction(node) || ts.isFunctionExpression(node)
      ? ts.factory.createCallExpression(ts.factory.createIdentifier("counted"), [], [visited])
      : visited;
  };
  return ts.createPrinter().printFile(visit(ts.createSourceFile("", code, ts.ScriptTarget.Latest)));
}

describe("a call makes no closure, when built by", function () {
  this.timeout(600_000);
  let cwd;
  before(() => {
    const programs = Object.entries(cases).map(([file, [program]]) => [file, program]);
    cwd = projectWith({
      ...Object.fromEntries(programs),
      "required.cjs": `globalThis.f = require("math-clamp");`,
    });
  });

  for (const [name, bundle] of Object.entries(bundlers)) {
    // Browserify cannot read ES modules.
    if (name === "Browserify") continue;

    for (const [file, [, setUp, call]] of Object.entries(cases)) {
      it(`${name}, in ${file}`, async () => {
        const closures = [];
        const context = vm.createContext({ counted: (made) => (closures.push(`${made}`), made) });
        vm.runInContext(`${withCounting(asScript(await bundle(cwd, file)))}; ${setUp}`, context);
        assert(closures.splice(0).length > 1, "loading makes some");
        assert.equal(vm.runInContext(call, context), 10);
        assert.deepEqual(closures, []);
      });
    }
  }
});
