import assert from "node:assert/strict";
import { fileWith, folderWith } from "../../../test/support/files.mjs";
import { requireEngine } from "../../engines/locate.ts";
import { runPlan } from "../plan.ts";
import { loadSuite } from "../suite.ts";
import { cases, mustFail, namesIn } from "./cases.mjs";

describe("a test file", () => {
  const runOnNode = async (files) => {
    const plan = {
      engines: [requireEngine("node")],
      filters: [folderWith(files)],
      timeoutSeconds: 30,
    };
    return (await runPlan(plan))[0];
  };

  it("gets the verdict that INTERPRETING.md gives it", async () => {
    const { passed, failures, skips } = await runOnNode(cases);
    assert.deepEqual([namesIn(failures), skips], [mustFail, []]);
    assert.equal(passed, Object.keys(cases).length - mustFail.length);
  });

  it("fails if it is async and never says that it is done", async () => {
    const { failed, failures } = await runOnNode({ "a.js": "/*---\nflags: [async]\n---*/" });
    assert.equal(failed, 2);
    assert.match(failures[0].message, /stopped before the end/);
  });

  it("may have a BOM and CRLF, in UTF-8 or UTF-16", async () => {
    const saved = `\uFEFF${cases["pass-parse.js"]}`.replaceAll("\n", "\r\n");
    const files = { "a b.js": saved, "c.js": Buffer.from(saved, "utf16le") };
    assert.equal((await runOnNode(files)).passed, 2);
  });

  for (const [metadata, message, body = ""] of [
    ["features: Symbol", "not a list"],
    ["flags: [CanBlockIsFalse]", `the flag "CanBlockIsFalse"`],
    ["flags: [onlyStrict, noStrict]", `"onlyStrict" on a sloppy test`],
    ["locale: [en]", `the key "locale"`],
    ["negative: { phase: resolution, type: SyntaxError }", `the negative phase "resolution"`],
    ["negative: TypeError", `"negative" without a type`],
    ["flags: [module]", "imports of other files", `import "./a_FIXTURE.js";`],
    ["flags: [async]", "imports of other files", `f("//"); import(/* why */ "./a_FIXTURE.js");`],
    ["flags: [", "bad metadata"],
  ]) {
    it(`is refused for ${metadata} ${body}`, () => {
      const file = fileWith(`/*---\n${metadata}\n---*/\n${body}`);
      assert.throws(
        () => loadSuite({ filters: [file] }),
        (error) => RegExp(`^FILE: .*${message}.*$`).test(error.message.replace(file, "FILE")),
      );
    });
  }
});
