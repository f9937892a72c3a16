// The `test262` helper also asserts that the runner leaves no process or temporary file behind.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { text } from "node:stream/consumers";
import { itOnPosix, launcher, script, until } from "../../../test/support/commands.mjs";
import { fileWith, folderWith } from "../../../test/support/files.mjs";
import { root } from "../../paths.ts";
import { engineThatOnTests, fakeEngine, test262, test262Json } from "./support.mjs";

/**
 * Returns code that starts a child process and hangs along with it, and a function that lists the
 * ids of those processes.
 */
function hanging() {
  const folder = folderWith();
  const code = `
    const child = require("child_process").spawn(process.execPath, ["-e", "setTimeout(() => {}, 6e5)"]);
    for (const { pid } of [process, child]) require("fs").writeFileSync(${JSON.stringify(folder)} + "/" + pid, "");`;
  return [code, () => fs.readdirSync(folder).map(Number)];
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

async function assertEnded(pids) {
  assert(pids.length >= 2, "nothing hung");
  await until(() => !pids.some(isRunning), "a process was left running");
}

/** Returns the runner's flags for a fake browser, which is really Node running this code. */
const fakeBrowser = (code, name = "chromium") => [
  "--engine",
  `${name}=${folderWith(launcher("browser", process.execPath, fileWith(code)))}/browser`,
];

describe("the runner", () => {
  it("stops an engine that hangs in a test, and what it started", async () => {
    const [hang, pids] = hanging();
    const { code, runs } = await test262Json(
      ...engineThatOnTests(hang),
      "--timeout",
      "2",
      "nan.js",
    );
    assert.deepEqual([code, runs[0].passed, runs[0].failed], [1, 0, 2]);
    assert.match(runs[0].failures[0].message, /timed out after 2 s/);
    await assertEnded(pids());
  });

  for (const [signal, expected, when, engineThatRuns] of [
    ["SIGINT", 130, "in a test", engineThatOnTests],
    ["SIGTERM", 143, "in a test", engineThatOnTests],
    ["SIGQUIT", 131, "in a test", engineThatOnTests],
    ["SIGINT", 130, "in a start-up check", fakeEngine],
    ["SIGINT", 130, "while a browser starts", fakeBrowser],
  ]) {
    itOnPosix("signals", `cleans up after ${signal} ${when}`, async () => {
      const [hang, pids] = hanging();
      const keep = folderWith();
      const args = [...engineThatRuns(hang), "--timeout", "600", "--keep", keep];
      const { code, stdout, stderr } = await test262(args, {
        async whileRunning(child) {
          await until(() => pids().length >= 2, "nothing started");
          child.kill(signal);
        },
      });
      assert.deepEqual([code, stdout], [expected, ""]);
      assert.equal(stderr, `The run was interrupted by ${signal}, so it has no result.\n`);
      assert.deepEqual(fs.readdirSync(keep), [], "a script that did not fail was saved");
      await assertEnded(pids());
    });
  }

  for (const [name, print] of [
    ["chromium", "console.error"],
    ["firefox", "console.log"],
  ]) {
    itOnPosix("browser launcher that is a script", `says why ${name} did not start`, async () => {
      const browser = fakeBrowser(`${print}("No usable sandbox"); process.exitCode = 1;`, name);
      const { code, stderr } = await test262(browser);
      assert.equal(code, 2);
      assert.match(stderr, RegExp(`^.*did not start as ${name}: .*No usable sandbox\n$`));
    });
  }
});

for (const [name, args, expected] of [
  ["test262", script("scripts/conformance/main.ts", "--engine", "node", "--native", "nan.js"), 1],
  ["spec:check", script("scripts/interpreter/main.ts"), 0],
]) {
  it(`${name} keeps its exit code, and prints no error, when its output is closed`, async () => {
    const child = spawn(process.execPath, args, { cwd: root });
    child.stdout.destroy();
    const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, "close")]);
    assert.deepEqual([stderr, code], ["", expected]);
  });
}
