// Runs the programs in test/released, which were written against each release. Add to them when
// something new is released, but never change them to suit a change in the package.

import assert from "node:assert/strict";
import fs from "node:fs";
import { strictCheck } from "../polyfill/test/types/check.mjs";
import { fromRoot, root } from "../scripts/paths.ts";
import { outputOf, run } from "./support/commands.mjs";
import { fileWith } from "./support/files.mjs";
import { projectWith } from "./support/project.mjs";

const test262 = (...args) => run("npm", ["run", "--silent", "test262", "--", ...args]);

describe("the released interface", () => {
  let cwd;
  before(() => {
    cwd = projectWith({});
    fs.cpSync(new URL("released", import.meta.url), cwd, { recursive: true });
  });

  for (const file of [
    "app.cjs",
    "app.mjs",
    "constructed.cjs",
    "es-modules.mjs",
    "keep.mjs",
    "right-alone.mjs",
  ]) {
    it(`runs ${file}`, () => assert.equal(outputOf("node", [file, root], { cwd }), ""));
  }

  for (const options of [
    "--module nodenext types.mts",
    "--module preserve --moduleResolution bundler types.mts",
    "--module commonjs --moduleResolution node10 --esModuleInterop false --ignoreDeprecations 6.0",
  ]) {
    it(`compiles with ${options}`, () => {
      const args = [...strictCheck, ...options.split(" "), "types.ts"];
      assert.equal(outputOf(fromRoot("node_modules/.bin/tsc"), args, { cwd }), "");
    });
  }

  it("keeps the runner's flags, exit codes and JSON keys", () => {
    const polyfill = fileWith("Math.clamp = function () {};");
    const { status, stdout } = test262(
      ...["--engine", `node=${process.execPath}`, "--polyfill", polyfill, "--json"],
      ...["--test262-dir", fromRoot("test262"), "--timeout", "30", "length.js"],
    );
    const [{ failures, ...rest }] = JSON.parse(stdout).runs;
    assert.equal(status, 1);
    for (const [key, value] of Object.entries({
      ...{ engine: "node", version: process.versions.node, subject: "polyfill" },
      ...{ passed: 0, failed: 2, skipped: 0, skips: [], expectedFailures: [] },
      ...{ hasNative: false, enginePath: process.execPath, polyfillPath: polyfill },
    })) {
      assert.deepEqual(rest[key], value, key);
    }
    assert.deepEqual(
      failures.map(({ file, mode, message }) => [file, mode, typeof message]),
      ["sloppy", "strict"].map((mode) => ["test/built-ins/Math/clamp/length.js", mode, "string"]),
    );

    assert.equal(test262("--engine", `quickjs=${process.execPath}`, "length.js").status, 0);
    assert.equal(test262("--engine", "node", "--native", "length.js").status, 1);
    assert.equal(test262("--engine", "unknown").status, 2);
    assert.equal(test262("--help").status, 0);
    const names =
      "node bun deno jsc spidermonkey engine262 hermes quickjs duktape mujs rhino chromium";
    const { stdout: list } = test262("--list");
    for (const name of names.split(" ")) assert(list.includes(`| ${name} `), name);
  });

  it("keeps --engine-arg, engineArgs and the engines firefox, v8 and shell", () => {
    const engineArgs = ["--no-warnings", "--title=a b"];
    const { status, stdout } = test262(
      ...["--engine", `shell=${process.execPath}`, "--json", "length.js"],
      ...engineArgs.map((arg) => `--engine-arg=${arg}`),
    );
    const [result] = JSON.parse(stdout).runs;
    assert.deepEqual([status, result.engine, result.engineArgs], [0, "shell", engineArgs]);
    const { stdout: list } = test262("--list");
    for (const name of ["firefox", "v8", "shell"]) assert(list.includes(`| ${name} `), name);
  });

  it("keeps --hot", () => {
    const { status, stdout } = test262("--engine", "node", "--hot", "--json", "changing-types");
    const [{ passed, failed, skipped }] = JSON.parse(stdout).runs;
    assert.deepEqual([status, passed, failed, skipped], [0, 2, 0, 0]);
  });

  it("keeps the commands test:quick and test:frameworks", () => {
    const { scripts } = JSON.parse(fs.readFileSync(fromRoot("package.json"), "utf8"));
    for (const name of ["test:quick", "test:frameworks"]) assert(scripts[name], name);
  });

  it("keeps the paths under out/", () => {
    for (const file of [
      ...["index.html", "playground/index.html", "suite/index.html"],
      ...["docs/index.html", "docs/usage.html", "docs/ordered.html", "docs/eslint-plugin.html"],
      ...["docs/explainer.html", "docs/conformance.html", "docs/performance.html"],
      ...["docs/core-js.html", "docs/maintaining.html", "docs/playground.png"],
      ...["math-clamp-0.1.0.tgz", "math-clamp.min.js", "math-clamp.es5.js"],
    ]) {
      assert(fs.statSync(fromRoot("out", file)).size > 0, file);
    }
  });
});
