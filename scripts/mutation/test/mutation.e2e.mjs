import assert from "node:assert/strict";
import { readFromDisk } from "../../paths.ts";
import { outputOf, run, script } from "../../../test/support/commands.mjs";

describe("npm run mutate", function () {
  this.timeout(600_000);

  it("misses no mutant, and gives the counts that the docs do", () => {
    const counts = outputOf("node", script("scripts/mutation/main.ts")).match(/^\d.* caught$/gm);
    const page = readFromDisk("docs/conformance.md");
    assert.deepEqual(page.match(/^\d.* caught$/gm), counts);
    assert.equal(counts.length, 4);
  });

  it("finds the holes in a part of the suite", () => {
    const { status, stdout } = run("node", script("scripts/mutation/main.ts", "length.js"));
    assert.equal(status, 1);
    assert.match(stdout, /^MISSED .*typeof min === "number" → false: Math\.clamp\(.*\) gives/m);
    assert.match(stdout, /^MISSED .*: it is a known mistake$/m);
  });
});
