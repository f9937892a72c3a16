import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { fromRoot, readFromDisk, root } from "../../paths.ts";
import { folderWith } from "../../../test/support/files.mjs";
import { test262 } from "./support.mjs";

const clamp = "test/built-ins/Math/clamp";
const textOf = (name) => readFromDisk(`test262/${clamp}/${name}`);

const runIn = (INIT_CWD, ...args) =>
  test262(["--engine", "node", "--json", ...args], { env: { INIT_CWD } });

describe("the runner, beside a fork of test262,", () => {
  const fork = folderWith({
    [`${clamp}/nan.js`]: `${textOf("nan.js")}assert(false);\n`,
    [`${clamp}/name.js`]: `${textOf("name.js")}assert(false);\n`,
    [`${clamp}/length.js`]: `\uFEFF${textOf("length.js").replaceAll("\n", "\r\n")}`,
    [`${clamp}/builtin.js/a folder`]: "",
    [`${clamp}/prop-desc.js`]: "// This file was emptied.",
    "test/built-ins/Math/max/length.js": "/*---\nesid: sec-math.max\n---*/",
  });
  before(() => fs.cpSync(fromRoot("test262/harness"), `${fork}/harness`, { recursive: true }));

  const noteOn = (...names) =>
    `These files differ from the clone's own tests, which ran in their place: ` +
    `${names.map((name) => path.join(fork, clamp, name)).join(", ")}\n`;

  for (const [what, folder, args, edited] of [
    ["in the user's folder", `${fork}/${clamp}`, ["nan.js", "name.js"], ["name.js", "nan.js"]],
    ["under the user's folder", fork, ["clamp/nan"], ["nan.js"]],
    ["under --test262-dir", root, ["--test262-dir", fork, `${clamp}/nan.js`], ["nan.js"]],
    ["at its full path, whatever its text", fork, ["prop-desc.js"], ["prop-desc.js"]],
    ["once, if it is found twice", fork, ["--test262-dir", ".", "nan.js"], ["nan.js"]],
  ]) {
    it(`names an edited test ${what}, and keeps its verdict`, async () => {
      const { code, stdout, stderr } = await runIn(folder, ...args);
      assert.equal(stderr, noteOn(...edited));
      assert.deepEqual([code, JSON.parse(stdout).runs[0].passed], [0, edited.length * 2]);
    });
  }

  it("names an edited test when ours fails, too", async () => {
    const { code, stderr } = await runIn(fork, "--native", "nan.js");
    assert.deepEqual([code, stderr], [1, noteOn("nan.js")]);
  });

  it("keeps its verdict if --keep makes a folder that a filter then leads to", async () => {
    const { code, stderr } = await runIn(folderWith(), "--keep", "clamp/absent", "clamp/absent");
    assert.deepEqual([code, stderr], [0, ""]);
  });

  for (const [what, folder, filter] of [
    ["a copy with a BOM and CRLF, or of edited tests that were not selected", fork, "length.js"],
    ["another function's test of the same name", `${fork}/test/built-ins/Math/max`, "length.js"],
    ["a folder that has a test's name", fork, "builtin.js"],
    ["a path that leads through a file", folderWith({ test: "" }), "nan.js"],
    ["its own file", fromRoot("test262", clamp), "nan.js"],
  ]) {
    it(`says nothing of ${what}`, async () => {
      const { code, stderr } = await runIn(folder, filter);
      assert.deepEqual([code, stderr], [0, ""]);
    });
  }
});
