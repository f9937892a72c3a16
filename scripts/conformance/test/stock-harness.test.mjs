import assert from "node:assert/strict";
import { runLine } from "../../../test/support/commands.mjs";
import { readFromDisk } from "../../paths.ts";
import { loadSuite } from "../suite.ts";

const tests = loadSuite();

describe("test262-harness, as docs/conformance.md runs it,", () => {
  const page = readFromDisk("docs/conformance.md");
  const [native, withPrelude] = page.match(/^npx test262-harness .*/gm);
  const allPassed = RegExp(`^${tests.length - 4} passed\n0 failed`, "m");

  it("passes our script", () => assert.match(runLine(withPrelude).stdout, allPassed));

  it("fails an engine without the function", () => {
    const { status, stdout } = runLine(native);
    assert.match(stdout, RegExp(`^0 passed\n${tests.length - 4} failed`, "m"));
    assert.equal(status, 1);
  });
});
