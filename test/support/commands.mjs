import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import { execaSync } from "execa";
import { root } from "../../scripts/paths.ts";

export const isWindows = process.platform === "win32";

/** `it`, but on Windows a skip that names what is missing there. */
export const itOnPosix = (need, title, test) =>
  isWindows ? it.skip(`${title} (skipped: Windows has no ${need})`) : it(title, test);

/** An executable file that starts this command line, as an entry for `folderWith`. */
export function launcher(name, ...words) {
  const line = words.map((word) => `"${word}"`).join(" ");
  return isWindows
    ? { [`${name}.cmd`]: `@${line} %*\r\n` }
    : { [name]: `#!/bin/sh\nexec ${line} "$@"\n` };
}

/** Output comes without colour, which tools add even to a pipe under CI or FORCE_COLOR. */
export function run(command, args, options) {
  const settings = { cwd: root, reject: false, stripFinalNewline: false, ...options };
  const { exitCode, stdout, stderr, originalMessage } = execaSync(command, args, settings);
  const plain = (text) => stripVTControlCharacters(text ?? "").replaceAll("\r\n", "\n");
  return { status: exitCode, stdout: plain(stdout), stderr: plain(stderr), error: originalMessage };
}

/** Runs a line as a user who pastes it into sh or cmd does. */
export const runLine = (line, options) => run(line, [], { shell: true, ...options });

/** The standard output of a command that has to succeed. */
export function outputOf(command, args, options) {
  const { status, stdout, stderr, error } = run(command, args, options);
  assert.equal(status, 0, `${command} ${args.join(" ")}\n${error ?? ""}${stdout}${stderr}`);
  return stdout.trim();
}

/** Node's arguments for one of our TypeScript commands. */
export const script = (file, ...args) => ["scripts/run.mjs", file, ...args];

/** Waits for a condition to hold, and fails with the message after about a minute. */
export async function until(condition, message) {
  for (let tries = 0; !(await condition()); tries++) {
    assert(tries < 1200, message);
    await setTimeout(50);
  }
}
