import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import { execaSync } from "execa";
import { root } from "../../scripts/paths.ts";

export const isWindows = process.platform === "win32";

/** Works like `it`, but skips the test on Windows, with a note of what Windows lacks. */
export const itOnPosix = (need, title, test) =>
  isWindows ? it.skip(`${title} (skipped: Windows has no ${need})`) : it(title, test);

/** Returns a shell script that runs this command, as a `{ name: text }` entry for `folderWith`. */
export function launcher(name, ...words) {
  const line = words.map((word) => `"${word}"`).join(" ");
  return isWindows
    ? { [`${name}.cmd`]: `@${line} %*\r\n` }
    : { [name]: `#!/bin/sh\nexec ${line} "$@"\n` };
}

/** Runs a command. It removes colour codes, which tools print even to a pipe when CI is set. */
export function run(command, args, options) {
  const settings = { cwd: root, reject: false, stripFinalNewline: false, ...options };
  const { exitCode, stdout, stderr, originalMessage } = execaSync(command, args, settings);
  const plain = (text) => stripVTControlCharacters(text ?? "").replaceAll("\r\n", "\n");
  return { status: exitCode, stdout: plain(stdout), stderr: plain(stderr), error: originalMessage };
}

/** Runs a command line through the shell, as if a user had pasted it into sh or cmd. */
export const runLine = (line, options) => run(line, [], { shell: true, ...options });

/** Runs a command, asserts that it succeeds, and returns its standard output. */
export function outputOf(command, args, options) {
  const { status, stdout, stderr, error } = run(command, args, options);
  assert.equal(status, 0, `${command} ${args.join(" ")}\n${error ?? ""}${stdout}${stderr}`);
  return stdout.trim();
}

/** Returns the arguments with which Node runs one of the project's TypeScript commands. */
export const script = (file, ...args) => ["scripts/run.mjs", file, ...args];

/** Waits for a condition to hold, and fails with the message after about a minute. */
export async function until(condition, message) {
  for (let tries = 0; !(await condition()); tries++) {
    assert(tries < 1200, message);
    await setTimeout(50);
  }
}
