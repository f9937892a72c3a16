import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { test262Json } from "../../conformance/test/support.mjs";
import { readFromDisk } from "../../paths.ts";
import { outputOf, run, script } from "../../../test/support/commands.mjs";
import { folderWith } from "../../../test/support/files.mjs";

const command = (...args) => script("scripts/core-js/main.ts", ...args);

const builds = new Map();

/** Builds a script once for each list of arguments, because a build takes many seconds. */
function build(...args) {
  if (builds.has(`${args}`)) return builds.get(`${args}`);
  const file = path.join(folderWith(), "new folder/out.js");
  outputOf("node", command(...args, "--out", file));
  builds.set(`${args}`, file);
  return file;
}

describe("npm run build:core-js", function () {
  this.timeout(600_000);

  for (const [targets, engine, ours, failing = []] of [
    // On Duktape, own-properties.js fails in both modes, because the engine gives the function a
    // property that cannot be deleted. Our ES5 script fails it too, but the runner applies its
    // expected failures only to an unchanged copy of our script, and not to this bundle.
    ["ie 11", "duktape", "es5", ["own-properties.js", "own-properties.js"]],
    ["defaults", "node", "es5"],
    ["chrome 100", "chromium", "min"],
  ]) {
    it(`builds a script for "${targets}" that passes the suite on ${engine}`, async () => {
      const file = build("--targets", targets);
      const source = fs.readFileSync(file, "utf8");
      assert(source.endsWith(readFromDisk(`dist/math-clamp.${ours}.js`)));
      const { runs } = await test262Json("--engine", engine, "--polyfill", file);
      assert.deepEqual(
        runs[0].failures.map(({ file }) => path.basename(file)),
        failing,
      );
    });
  }

  it("includes core-js's stable modules, and neither of its clamps", () => {
    const source = fs.readFileSync(build("--targets", "ie 11"), "utf8");
    const found = vm.runInNewContext(`
      delete Array.prototype.at;
      ${source.trimEnd().split("\n").slice(0, -1).join("\n")};
      [typeof [].at, typeof Math.clamp, typeof Number.prototype.clamp].join()`);
    assert.equal(found, "function,undefined,undefined");
  });

  it("builds core-js's own clamp, which the suite fails for each difference in the docs", async () => {
    const files = ["min-absent.js", "not-a-constructor.js", "reversed-bounds.js"];
    const theirs = ["--engine", "node", "--polyfill", build("--their-clamp")];
    const { runs } = await test262Json(...theirs, ...files, "within-bounds.js");
    assert.deepEqual([runs[0].failed, runs[0].passed], [2 * files.length, 2]);
  });

  for (const [args, message] of [
    [["--targets", "netscape 4"], /"netscape 4" is not a browserslist query/],
    [["--targets", "chrome > 9999"], /No browser matches/],
    [["--targets", "ie 11", "--their-clamp"], /cannot be used together/],
    [["--their-clamp", "--out", "."], /Cannot write .*directory/],
  ]) {
    it(`refuses ${args.join(" ")}, and writes nothing`, () => {
      const parent = folderWith({ "here/polyfills.js": "old" });
      const env = { ...process.env, INIT_CWD: `${parent}/here` };
      const { status, stderr } = run("node", command(...args), { env });
      assert.equal(status, 2);
      assert.match(stderr, message);
      assert.deepEqual(fs.readdirSync(parent, { recursive: true }), ["here", "here/polyfills.js"]);
      assert.equal(fs.readFileSync(`${parent}/here/polyfills.js`, "utf8"), "old");
    });
  }
});
