// Tests the runner in a fork of test262, which is made here from files of our own.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { fromRoot } from "../../paths.ts";
import { outputOf, runLine } from "../../../test/support/commands.mjs";
import { copyOfProject, folderInCheckout, folderWith } from "../../../test/support/files.mjs";
import { test262 } from "./support.mjs";

const clamp = "test/built-ins/Math/clamp";
const [nan, added, abs] = [
  `${clamp}/nan.js`,
  `${clamp}/added.js`,
  "test/built-ins/Math/abs/nan.js",
];
const [fixture, ofHarness] = [`${clamp}/a_FIXTURE.js`, "test/harness/sta.js"];
const clone = fromRoot("test262");

const testWith = (metadata, code) => `/*---\nflags: [noStrict]\n${metadata}\n---*/ ${code}`;

function forkWith(files) {
  const fork = folderWith(files);
  fs.cpSync(`${clone}/harness`, `${fork}/harness`, { recursive: true, force: false });
  return fork;
}

const runIn = (INIT_CWD, ...args) => test262(["--engine", "node", ...args], { env: { INIT_CWD } });
const jsonIn = async (...args) => JSON.parse((await runIn(...args, "--json")).stdout).runs[0];

describe("in a fork of test262, whose tests all fail, the runner", () => {
  const files = [nan, added, abs, ofHarness, fixture, "node_modules/a/index.js", "harness/a.js"];
  const failing = testWith("", "assert(false);");
  const fork = forkWith(Object.fromEntries(files.map((file) => [file, failing])));
  const inClamp = path.join(fork, clamp);

  for (const [what, typedIn, args, testFolders, failed, passed = 0] of [
    ["the fork's suite, in its root", fork, [], [fork], [added, nan]],
    ["the fork's suite, below its root", inClamp, [], [fork], [added, nan]],
    ["the fork's file for a filter, below its root", inClamp, ["nan"], [fork], [nan]],
    ["that of --test262-dir first", inClamp, ["--test262-dir", clone, "nan.j"], [clone], [], 2],
    ["the tests of --test262-dir", clone, ["--test262-dir", fork, "nan"], [fork], [nan]],
    ["a file by its name", inClamp, ["nan.js"], [fork], [nan]],
    ["a whole folder", fork, ["."], [fork], [abs, added, nan, ofHarness]],
    ["no fixture, if a glob names one", fork, [fixture, nan], [fork], [nan]],
    ["the clone's test by its path", fork, [path.join(clone, nan)], [clone], [], 2],
    ["the clone's files of --hot", fork, ["--hot", "added", "changing"], [fork, clone], [added], 2],
  ]) {
    it(`runs ${what}`, async () => {
      const run = await jsonIn(typedIn, ...args);
      assert.deepEqual(
        [run.testFolders, run.failures.map(({ file }) => file), run.passed],
        [testFolders, failed, passed],
      );
      for (const { folder } of run.failures) assert.equal(folder, testFolders[1] && fork);
    });
  }

  it("refuses a command that names only a fixture", async () => {
    const { code, stderr } = await runIn(fork, fixture);
    assert.deepEqual([code, stderr], [2, `No test matches "${fixture}"\n`]);
  });

  it("names each folder, and gives a command that works where it was printed", async () => {
    const { code, stdout } = await runIn(inClamp, path.join(clone, nan), "nan.js");
    assert.deepEqual(
      [code, stdout.match(/(?<=^Tests from ).*/gm).sort()],
      [1, [clone, fork].sort()],
    );
    const repeated = runLine(/(?<=^ {2})npm .*/m.exec(stdout)[0], { cwd: inClamp }).stdout;
    assert(repeated.includes(`Tests from ${fork}\n`), repeated);
    assert.match(repeated, /0 passed, 1 failed/);
  });
});

it("a clone inside a fork runs its own tests", () => {
  const fork = folderInCheckout();
  const inner = path.join(fork, "clone");
  fs.cpSync(`${clone}/test`, `${fork}/test`, { recursive: true });
  fs.renameSync(copyOfProject(), inner);
  const args = ["--prefix", inner, "run", "test262", "--", "--engine", "node", "within"];
  const report = outputOf("npm", args, { cwd: path.join(inner, "docs") });
  assert(report.includes(`Tests from ${path.join(inner, "test262")}\n`), report);
});

describe("a fork's test", () => {
  const usingTheirs = testWith("includes: [theirs.js]", "assert(theirs);");
  const fork = forkWith({
    "harness/theirs.js": "var theirs = true;",
    [added]: usingTheirs,
    [abs]: usingTheirs,
    // These two are tests, and do not make test/ the root of another checkout.
    [ofHarness]: usingTheirs,
    "test/harness/assert.js": usingTheirs,
    "scratch/a.js": testWith("includes: [theirs.js]", ""),
    "test/features.js": testWith("features: [Math.clamp, TypedArray, BigInt, arrow-function]", ""),
  });

  for (const [how, typedIn, args, passed] of [
    ["by default", fork, [], 1],
    ["by a filter", path.join(fork, clamp), ["added"], 1],
    ["by a path, from elsewhere", clone, [path.join(fork, abs), path.join(fork, ofHarness)], 2],
    ["beside a test of the clone", fork, [added, path.join(clone, nan)], 3],
  ]) {
    it(`gets the fork's harness if it is selected ${how}`, async () => {
      const run = await jsonIn(typedIn, ...args);
      assert.deepEqual([run.passed, run.failed], [passed, 0]);
    });
  }

  it("gets another harness from --test262-dir, or if it is outside test/", async () => {
    const missing = `The harness file ${path.join(clone, "harness/theirs.js")} does not exist\n`;
    for (const args of [["--test262-dir", clone, added], ["scratch/a.js"]]) {
      assert.equal((await runIn(fork, ...args)).stderr, missing);
    }
  });

  it("cannot pass with a harness that cannot fail", async () => {
    const broken = forkWith({ "harness/assert.js": "var assert = { sameValue() {} };", [nan]: "" });
    const { code, stderr } = await runIn(broken, path.join(clone, nan), nan);
    assert.equal(code, 2);
    assert.match(stderr, /a false assertion gave a pass/);
  });

  it("runs with features that have no probe, and the report names those", async () => {
    const { code, stdout } = await runIn(fork, "test/features.js");
    assert.equal(code, 0);
    assert.match(stdout, /^Features that were not checked, .*: TypedArray, arrow-function$/m);
    assert.doesNotMatch((await runIn(fork)).stdout, /not checked/);
  });
});
