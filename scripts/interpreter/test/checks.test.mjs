import assert from "node:assert/strict";
import { loadSuite } from "../../conformance/suite.ts";
import { run, script } from "../../../test/support/commands.mjs";
import { copyOfProject, editFile, replaced } from "../../../test/support/files.mjs";
import { checkSpec } from "../checks.ts";
import { readFromDisk } from "../../paths.ts";
import { readSpec } from "../source.ts";

const clause = "spec/math.clamp.emu";
// The mode makes no difference to the steps, so one mode is enough to show that an edit is caught.
const tests = loadSuite().filter(({ mode }) => mode === "sloppy");
// The representations-* files take most of the time, so they run only if the others miss an edit.
const quickTests = tests.filter(({ file }) => !file.includes("representations-"));
const { algorithm, examples } = readSpec();

const specWith = (part, replacement, edited = clause) =>
  readSpec((file) =>
    file === edited ? replaced(readFromDisk(file), part, replacement) : readFromDisk(file),
  );

const firstStep = (text) => ["<emu-alg>", `<emu-alg>\n      1. ${text}`];

async function firstProblem(spec, suite = tests) {
  for await (const { problems } of checkSpec(spec, suite, {}))
    if (problems.length > 0) return problems[0];
  return "none";
}

describe("the check turns red", () => {
  const edits = [
    [" > ", " ≥ "],
    [" > ", " &lt; "],
    [" &lt; ", " ≤ "],
    [" &lt; ", " > "],
    [" is not ", " is "],
    [" is *", " is not *"],
    [" and ", " or "],
    [", or ", ", and "],
    ["*TypeError*", "*RangeError*"],
    ["*undefined*", "*null*"],
    ["*null*", "*undefined*"],
    ["*NaN*", "*+0*<sub>𝔽</sub>"],
    ["*+", "*-"],
    ["*-", "*+"],
    ["∞", "9007199254740992"],
  ];

  algorithm.steps.forEach((step, index) => {
    const assertCaught = async (...replacements) => {
      const steps = algorithm.steps.toSpliced(index, 1, ...replacements);
      const spec = { algorithm: { ...algorithm, steps }, examples };
      const failedTest = /\.js \(sloppy\): /;
      const problem = await firstProblem(spec, quickTests);
      assert.match(failedTest.test(problem) ? problem : await firstProblem(spec), failedTest);
    };

    // Deleting a step that has substeps, or a step's only substep, would leave invalid spec text.
    const [before, after] = [-1, 1].map((offset) => algorithm.steps[index + offset]?.depth ?? 0);
    if (after === step.depth || (after < step.depth && before >= step.depth)) {
      it(`when step ${index + 1} is deleted`, () => assertCaught());
    }

    for (const [part, replacement] of edits) {
      const pieces = step.text.split(part);
      for (let nth = 1; nth < pieces.length; nth++) {
        const text = pieces.slice(0, nth).join(part) + replacement + pieces.slice(nth).join(part);
        it(`when step ${index + 1} becomes: ${text}`, () => assertCaught({ ...step, text }));
      }
    }
  });

  it("when a step is added that no test takes", async () => {
    const spec = specWith(...firstStep("If _value_ is *4242*<sub>𝔽</sub>, return _min_."));
    assert.match(await firstProblem(spec), /^spec\/math\.clamp\.emu:\d+: no test takes this step$/);
  });

  it("when a condition is never false", async () => {
    const spec = specWith(...firstStep("If _max_ is _max_, set _max_ to _max_."));
    assert.match(await firstProblem(spec), /in no test is "_max_ is _max_" false$/);
  });

  it("when an example is wrong", async () => {
    const spec = specWith("*400*", "*320*", "spec/examples.emu");
    assert.match(
      await firstProblem(spec),
      /^spec\/examples\.emu:\d+: the steps give 400 for Math\.clamp\(350, 400, 320\)$/,
    );
  });
});

describe("npm run spec:check", () => {
  const checkAfter = (file, part, replacement) => {
    const cwd = copyOfProject();
    editFile(`${cwd}/${file}`, part, replacement);
    return run(process.execPath, script("scripts/interpreter/main.ts"), { cwd });
  };

  it("sees an edit to the polyfill's source, in edge and random triples alike", () => {
    const { status, stdout } = checkAfter(
      "polyfill/src/implementation.ts",
      "Math.max;",
      "Math.min;",
    );
    assert.equal(status, 1);
    assert.match(
      stdout,
      /^(ok .*\n){3}FAIL .* edge triples\n +Math\.clamp\(.*the ES2015 script[^]*FAIL .* random/,
    );
  });

  it("names once each file of the suite that an edit to the steps fails", () => {
    const { stdout } = checkAfter(clause, ...firstStep("If _value_ is _value_, return *NaN*."));
    const named = stdout.match(/\S+\.js(?= \()/g);
    assert.ok(named.includes("test/built-ins/Math/clamp/within-bounds.js"), stdout);
    assert.deepEqual(named, [...new Set(named)]);
    assert.match(stdout, /edge triples\n( +Math\.clamp.*\n){5} +and \d+ more\n/);
  });

  it("reports an unknown phrase in one line", () => {
    const { status, stderr } = checkAfter(clause, ...firstStep("Yield _value_."));
    assert.equal(status, 1);
    assert.match(stderr, /^spec\/math\.clamp\.emu:\d+: unknown phrase "Yield _value_"\n$/);
  });
});
