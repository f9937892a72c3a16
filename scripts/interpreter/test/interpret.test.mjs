import assert from "node:assert/strict";
import { loadSuite } from "../../conformance/suite.ts";
import { runSuiteOnSteps } from "../coverage.ts";
import { interpret } from "../interpret.ts";
import { describe as describeCompletion } from "../outcomes.ts";
import { readFromDisk } from "../../paths.ts";
import { readSpec } from "../source.ts";

const clause = "spec/math.clamp.emu";

/** The interpreter of a clause whose steps start on line 2. */
function withSteps(steps, heading = "Math.clamp ( _a_, _b_ )") {
  const source = `<emu-clause><h1>${heading}</h1><emu-alg>\n${steps.join("\n")}\n</emu-alg></emu-clause>`;
  return interpret(readSpec((file) => (file === clause ? source : readFromDisk(file))).algorithm);
}

describe("the interpreter", () => {
  it("passes the suite on the spec's steps", async () =>
    assert.deepEqual((await runSuiteOnSteps(readSpec().algorithm, loadSuite())).failures, []));

  it("reads a source with a BOM and CRLF", () => {
    const saved = readSpec((file) => `\uFEFF${readFromDisk(file).replaceAll("\n", "\r\n")}`);
    assert.deepEqual(saved, readSpec());
  });

  const { run } = withSteps([
    "1. Let _result_ be *2.5*<sub>𝔽</sub>.",
    "1. If _a_ is a Number, then",
    "  1. If _b_ is *null*, then",
    "    1. Set _result_ to _a_.",
    "  1. Else if _b_ is not a Number, then",
    "    1. Throw a *TypeError* exception.",
    "  1. Else,",
    "    1. If _b_ > _a_, let _c_ be _b_.",
    "1. Else,",
    "  1. Return *NaN*.",
    "1. Return _result_.",
  ]);
  for (const [args, result, taken] of [
    [[7, null], "7", [0, 1, 2, 3, 10]],
    [[7, "b"], "a TypeError", [0, 1, 4, 5]],
    [[7, 8], "2.5", [0, 1, 6, 7, 10]],
    [["a", null], "NaN", [0, 8, 9]],
  ]) {
    it(`takes one branch of each If for ${JSON.stringify(args)}`, () => {
      const { completion, visits } = run(args);
      assert.equal(describeCompletion(completion), result);
      assert.deepEqual(
        visits.flatMap((visit, index) => (visit.taken ? index : [])),
        taken,
      );
    });
  }

  // prettier-ignore
  for (const [steps, line, message, heading] of [
    [["1. If _a_ exceeds _b_, return _a_."], 2, `unknown phrase "_a_ exceeds _b_"`],
    [["1. If _a_ > _b_, perform Clamp(_a_)."], 2, `unknown phrase "perform Clamp(_a_)"`],
    [["1. Return ℝ(_a_)."], 2, `unknown phrase "ℝ(_a_)"`],
    [["1. Return _a_"], 2, `unknown phrase "Return _a_"`],
    [["1. Repeat,", "  1. Return _a_."], 2, `unknown phrase "Repeat,"`],
    [["1. If _a_ > _b_, then", "  1. Yield _a_."], 3, `unknown phrase "Yield _a_"`],
    [["1. If _a_ is *NaN* and _b_ is *NaN*, or _a_ > _b_, return _a_."], 2, `either "and" or "or"`],
    [["1. If _a_ is *NaN*, _b_ is *NaN*, return _a_."], 2, `either "and" or "or"`],
    [["1. If _a_ > _b_, then", "1. Return _a_."], 2, "needs substeps"],
    [["1. Return _a_.", "  1. Return _b_."], 2, "cannot have substeps"],
    [["1. If _a_ > _b_, return _a_.", "1. Else,", "  1. Return _b_."], 3, `must follow an "If … then"`],
    [["1. Return _result_."], 2, "_result_ is not declared"],
    [["1. Let _a_ be _b_."], 2, "_a_ is already declared"],
    [["1. Return _a_."], 1, "unknown heading", "Math.clamp ( _a_ [ , _b_ ] )"],
  ]) {
    it(`gives the file and line of ${heading ?? steps.join(" ")}`, () =>
      assert.throws(
        () => withSteps(steps, heading).run([1, 2]),
        (error) => error.message.startsWith(`${clause}:${line}: `) && error.message.includes(message),
      ));
  }
});
