import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { root } from "../../paths.ts";
import { environmentIn } from "../../engines/process.ts";
import { isWindows, outputOf, script, until } from "../../../test/support/commands.mjs";
import { fileWith, folderWith } from "../../../test/support/files.mjs";

/** The command lines of all processes that mention this text. */
export const processesWith = (text) =>
  outputOf("ps", ["-A", "-ww", "-o", "args"])
    .split("\n")
    .filter((line) => line.includes(text));

/** Runs the runner's command, and asserts that it leaves no process or temporary file behind. */
export async function test262(args, { whileRunning, env } = {}) {
  const temporary = folderWith();
  const child = spawn(process.execPath, script("scripts/conformance/main.ts", ...args), {
    cwd: root,
    env: { ...environmentIn(temporary), ...env },
  });
  const result = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"])
    child[stream].on("data", (text) => (result[stream] += text));
  const [[code]] = await Promise.all([
    once(child, "close"),
    whileRunning?.(child, temporary),
  ]).finally(() => child.kill());

  // Windows has no ps. The test of the time limit follows processes by number, there too.
  if (!isWindows)
    await until(() => processesWith(temporary).length === 0, "a process was left running");
  assert.deepEqual(fs.readdirSync(temporary), [], "a temporary file was left");
  return { ...result, code };
}

export async function test262Json(...args) {
  const { code, stdout, stderr } = await test262(["--json", ...args]);
  assert.notEqual(code, 2, stderr);
  return { code, ...JSON.parse(stdout) };
}

/** A suite with these files. */
export const suiteOf = (files) =>
  folderWith(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`test/${name}`, text])),
  );

/** The flags for a Node that runs this code in place of the script, whose path is in `file`. */
export const fakeEngine = (code, name = "node") => [
  ...["--engine", `${name}=${process.execPath}`],
  `--engine-arg=${fileWith(`const file = process.argv.at(-1);\n${code}`, "an engine.cjs")}`,
];

/** The flags for a Node that runs this code in place of each test, and answers the probes itself. */
export const engineThatOnTests = (code) =>
  fakeEngine(
    `if (require("fs").readFileSync(file).includes("esid")) { ${code} } else require(file);`,
  );
