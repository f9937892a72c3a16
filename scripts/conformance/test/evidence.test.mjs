// Tests the files, commands and output that the runner leaves for someone who debugs a failure.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { itOnPosix, run, runLine } from "../../../test/support/commands.mjs";
import { fileWith, folderWith } from "../../../test/support/files.mjs";
import { requireEngine } from "../../engines/locate.ts";
import { runPlan } from "../plan.ts";
import { engineThatOnTests, fakeEngine, test262, test262Json } from "./support.mjs";

const wrong = ["--polyfill", fileWith("Math.clamp = () => 7;")];
const newFolder = () => path.join(folderWith(), "it's kept", "here");
const elsewhere = () => ({ cwd: folderWith() });

describe("--keep", () => {
  it("leaves the script that the engine ran, and a command that works anywhere", async () => {
    const [keep, copies] = [newFolder(), folderWith()];
    const engine = engineThatOnTests(`
      require("fs").copyFileSync(file, ${JSON.stringify(copies)} + "/" + process.pid);
      require(file);`);
    const { code, runs } = await test262Json(
      ...engine,
      ...wrong,
      "--keep",
      keep,
      "within",
      "this-ig",
    );
    const { failures, engineArgs } = runs[0];
    const textsIn = (folder) =>
      fs.readdirSync(folder).map((name) => fs.readFileSync(path.join(folder, name), "utf8"));
    assert.deepEqual([code, failures.length], [1, 4]);
    // The engine also ran each failed test a second time, to list its calls.
    const firstRuns = textsIn(copies).filter((text) => !text.includes("<call>"));
    assert.deepEqual(textsIn(keep).sort(), firstRuns.sort());

    const { command, env, output } = failures.at(-1);
    assert.deepEqual(command.slice(0, -1), [process.execPath, ...engineArgs]);
    assert.deepEqual([path.dirname(command.at(-1)), env], [keep, undefined]);
    assert.match(output, /expected 5, got 7/);
    assert.equal(run(command[0], command.slice(1), elsewhere()).stdout, output);
  });

  it("prints the command and its environment, for a folder named from the user's own", async () => {
    const INIT_CWD = folderWith();
    const args = ["--engine", `bun=${process.execPath}`, ...wrong, "--keep", "a b", "within"];
    const { stdout } = await test262(args, { env: { INIT_CWD } });
    assert.match(stdout, /^ +BUN_RUNTIME_TRANSPILER_CACHE_PATH=0$/m);
    const [, line] = /command line:\n +(.*)/.exec(stdout);
    assert.match(runLine(line, elsewhere()).stdout, /expected 5, got 7/);

    // Two more runs share the folder at the same time, and overwrite nothing.
    const again = () => test262(["--json", ...args], { env: { INIT_CWD } });
    const [second, third] = await Promise.all([again(), again()]);
    assert.deepEqual([second.code, third.code], [1, 1]);
    const [{ env }] = JSON.parse(second.stdout).runs[0].failures;
    assert.deepEqual(env, { BUN_RUNTIME_TRANSPILER_CACHE_PATH: "0" });
    assert.equal(fs.readdirSync(path.join(INIT_CWD, "a b")).length, 6);
  });

  it("leaves a module beside the script that imports it, and nothing for a pass", async () => {
    const keepDir = newFolder();
    const filters = [
      folderWith({
        "fails.js": `/*---\nflags: [module]\n---*/ assert(false, "in a module");`,
        "passes.js": `/*---\nflags: [module]\n---*/`,
      }),
    ];
    const [{ failures }] = await runPlan({ engines: [requireEngine("node")], filters, keepDir });
    const [command, ...args] = failures[0].command;
    assert.match(run(command, args, elsewhere()).stdout, /in a module/);
    assert.equal(fs.readdirSync(keepDir).length, 2);
  });

  it("gives no command when it is absent, or for a test that never started", async () => {
    const keysOf = async (...args) => {
      const { runs } = await test262Json("--engine", `bun=${process.execPath}`, ...args, "within");
      return Object.keys(runs[0].failures[0]);
    };
    const keys = ["file", "mode", "message", "output"];
    assert.deepEqual(await keysOf(...wrong), [...keys, "call"]);
    assert.deepEqual(await keysOf("--polyfill", fileWith("throw 1"), "--keep", newFolder()), keys);
  });

  itOnPosix(
    "way to delete a running script",
    "gives no command if the engine has gone",
    async () => {
      // The engine deletes its own launcher when it is asked for its version, after the probes.
      const launcher = `#!/bin/sh\n[ "$1" = --version ] && rm "$0"\nexec "${process.execPath}" "$@"\n`;
      const native = [`--engine-arg=--require=${wrong[1]}`, "--native"];
      for (const subject of [wrong, native]) {
        const engine = fileWith(launcher, "js");
        const args = ["--engine", `node=${engine}`, ...subject, "--keep", newFolder(), "within"];
        const { code, runs } = await test262Json(...args);
        const { message, command } = runs[0].failures[0];
        assert.match(message, /^not run, because the engine could not be started/);
        assert.deepEqual([code, command], [1, undefined]);
      }
    },
  );

  for (const [check, engine, printed] of [
    ["first", fakeEngine("process.exit(1)", "shell"), /<has BigInt>/],
    ["second", ["--engine", `shell=${process.execPath}`, "--engine-arg=--use-strict"], /canary/],
  ]) {
    it(`saves the script of the ${check} start-up check if it fails, and names the file`, async () => {
      const keep = newFolder();
      const { code, stderr } = await test262([...engine, "--keep", keep]);
      const file = path.join(keep, "shell-start-up-check.cjs");
      assert.deepEqual([code, stderr.trim().split("\n").length], [2, 1]);
      assert(stderr.endsWith(`; the script is saved as ${file}\n`), stderr);
      assert.deepEqual(fs.readdirSync(keep), [path.basename(file)]);
      assert.match(run(process.execPath, [file]).stdout, printed);
    });
  }

  it("saves no script for a start-up check that another engine's failure cut short", async () => {
    const keep = newFolder();
    const broken = fakeEngine("process.exit(1)", "shell");
    const slow = fakeEngine("setTimeout(() => {}, 6e5)");
    const { code } = await test262([...broken, ...slow, "--timeout", "600", "--keep", keep]);
    assert.deepEqual([code, fs.readdirSync(keep)], [2, ["shell-start-up-check.cjs"]]);
  });

  it("refuses a folder that cannot be made, before any test runs", async () => {
    const { code, stderr } = await test262(["--engine", "node", "--keep", fileWith("")]);
    assert.equal(code, 2);
    assert.match(stderr, /^--keep cannot write to .*a file\.js.*\n$/);
  });
});

describe("the output of an engine that crashes", () => {
  const log = (stream) => `${stream} starts\n${"log line\n".repeat(5000)}${stream} ends\n`;
  const crashing = engineThatOnTests(`
    process.stdout.write(${JSON.stringify(log("stdout"))});
    process.stderr.write(${JSON.stringify(log("stderr"))});
    process.exitCode = 3;`);

  it("is shown by the start and the end of each stream", async () => {
    const { stdout } = await test262([...crashing, "nan.js"]);
    assert.match(
      stdout,
      /code 3.*stdout starts.* … .*stdout ends.*stderr starts.* … .*stderr ends$/m,
    );
    assert(stdout.length < 6000);
  });

  it("has the runner's own line in the JSON, but not in the message", async () => {
    const engine = engineThatOnTests(`require(file); console.log("oops"); process.exitCode = 3;`);
    const [{ message, output }] = (await test262Json(...engine, "nan.js")).runs[0].failures;
    assert.equal(message, "the engine exited with code 3; output: oops");
    assert.match(output, /^\d+-\d+ ended\s+oops/);
  });

  it("is whole in the JSON", async () => {
    const { runs } = await test262Json(...crashing, "nan.js");
    assert.equal(runs[0].failures[0].output, log("stdout") + log("stderr"));
  });

  it("stops at a million characters", async () => {
    const engine = engineThatOnTests(`console.log("y".repeat(3e6));`);
    const { runs } = await test262Json(...engine, "nan.js");
    assert.equal(runs[0].failures[0].output.length, 1_000_000);
  });
});

it("a sanitizer is told to stop the engine, ahead of the user's own options", async () => {
  const engine = engineThatOnTests(`
    console.error("a.c:1: runtime error:", process.env.UBSAN_OPTIONS);
    process.exitCode = 1;`);
  for (const [UBSAN_OPTIONS, expected] of [
    ["", "halt_on_error=1"],
    ["halt_on_error=0", "halt_on_error=1:halt_on_error=0"],
  ]) {
    const args = [...engine, "--json", "--keep", newFolder(), "nan.js"];
    const { stdout } = await test262(args, { env: { UBSAN_OPTIONS } });
    const [{ output, env }] = JSON.parse(stdout).runs[0].failures;
    assert.deepEqual(
      [output.trim().split(" ").at(-1), env],
      [expected, { UBSAN_OPTIONS: expected }],
    );
  }
});
