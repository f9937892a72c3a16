// Unlike npm, pnpm passes the `--` of a documented command on to the script.

import assert from "node:assert/strict";
import { run } from "../../test/support/commands.mjs";
import { fileWith } from "../../test/support/files.mjs";
import { tool } from "../../test/support/tools.mjs";

const pnpmRun = (command, ...args) =>
  run(tool(".bin/pnpm"), ["run", "--silent", command, "--", ...args]);

describe("under pnpm", () => {
  it("the runner tests the polyfill and the engine that were named", () => {
    const bad = fileWith("Math.clamp = function () { return 1; };");
    const args = ["--polyfill", bad, "within", "--engine", "node", "--json"];
    const { status, stdout } = pnpmRun("test262", ...args);
    const runs = JSON.parse(stdout).runs.map((it) => [it.engine, it.polyfillPath, it.failed]);
    assert.deepEqual([status, runs], [1, [["node", bad, 2]]]);
  });

  it("the runner reads -h", () => assert.match(pnpmRun("test262", "-h").stdout, /^Usage/));

  const commands = [
    "test262",
    "bench",
    "corpus",
    "mutate",
    "spec:check",
    "build:site",
    "build:core-js",
  ];
  for (const command of commands) {
    it(`${command} reads the word after -- as a flag`, () =>
      assert.match(pnpmRun(command, "--zebra").stderr, /^Unknown option '--zebra'/));
  }
});
