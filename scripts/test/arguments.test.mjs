import assert from "node:assert/strict";
import { run } from "../../test/support/commands.mjs";
import { folderWith } from "../../test/support/files.mjs";
import { readFromDisk, root } from "../paths.ts";

const cwd = folderWith({ "a=b/nan.js": readFromDisk("test262/test/built-ins/Math/clamp/nan.js") });
const npmRun = (line, env) =>
  run("npm", ["--prefix", root, "run", "--silent", ...line.split(" ")], { cwd, env });
const npmKeepsFlags = parseInt(run("npm", ["--version"]).stdout) < 12;

it("a leading -- still marks a filter that starts with a dash", () =>
  assert.equal(npmRun("test262 -- -- -zebra").stderr, 'No test matches "-zebra"\n'));

it("each word must name a job of the benchmark", () => {
  const { status, stdout, stderr } = npmRun("bench -- --engine node --rounds 1 bytes zebra");
  assert.deepEqual([status, stdout, stderr], [2, "", 'No job matches "zebra"\n']);
});

describe("a command whose flags npm has kept", () => {
  for (const line of [
    "test262 --native --engine spidermonkey=/path/to/js",
    "test262 --engine spidermnokey=/path/to/js",
    "test262 --engine all nan.js",
    "test262 --test262-dir=none nan.js",
    "build:core-js --their-clamp",
    "build:core-js --out a.js",
    "build:site --watch",
    "bench --engine node none",
    "corpus --reports",
  ]) {
    if (!npmKeepsFlags) it.skip(`refuses ${line} (skipped: npm 12 refuses it first)`);
    else
      it(`refuses ${line}`, () => {
        const { status, stdout, stderr } = npmRun(line);
        assert.match(stderr, /^.* Put -- before the options.* In PowerShell, use npm\.cmd.*\n$/);
        assert.deepEqual([status, stdout], [2, ""]);
      });
  }

  it("is not mistaken for one that has npm settings, a repeated flag or a file's path", () => {
    const { status, stdout } = npmRun("test262 -- --hot --engine node a=b/nan.js", {
      npm_config_timeout: "60000",
      npm_config_json: "true",
      npm_config_engine_strict: "true",
      npm_config_hot: "true",
    });
    assert.deepEqual([status, /\d+ passed/.exec(stdout)?.[0]], [0, "2 passed"]);
  });
});
