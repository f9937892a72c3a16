import assert from "node:assert/strict";
import { run, script } from "../../test/support/commands.mjs";
import { fileWith } from "../../test/support/files.mjs";

describe("a command on an old Node", () => {
  const helpOn = (version) => {
    const pretend = `Object.defineProperty(process.versions, "node", { value: "${version}" })`;
    return run("node", ["-r", fileWith(pretend), ...script("scripts/core-js/main.ts", "--help")]);
  };

  for (const [version, needed] of [
    ["18.20.0", "20.12"],
    ["20.11.1", "20.12"],
    ["21.6.2", "21.7"],
  ]) {
    it(`says in one line that ${version} is not enough`, () => {
      const { status, stderr } = helpOn(version);
      assert.equal(status, 2);
      assert.equal(stderr, `Building math-clamp needs Node ${needed} or later, not ${version}\n`);
    });
  }

  it("runs on 20.12", () => assert.match(helpOn("20.12.0").stdout, /^Usage/));
});
