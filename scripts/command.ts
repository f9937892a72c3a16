// Handles every way in which a command can end: with a result, with an error, on a signal such as
// Ctrl-C, or with nobody left to read its output.

import os from "node:os";
import { showProgress } from "./progress.ts";
import { UserError } from "./user-error.ts";

const stopSignals = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

class Interruption extends Error {
  /** By the convention of shells, this is 128 plus the number of the signal. */
  exitCode: number;

  constructor(signal: NodeJS.Signals) {
    super(`The run was interrupted by ${signal}, so it has no result.`);
    this.exitCode = 128 + os.constants.signals[signal];
  }
}

/**
 * Runs work that has to clean up after itself. While it runs, Ctrl-C and similar signals abort the
 * AbortSignal that it was given, and do not end the process at once. When the work has stopped,
 * this function throws an error that `runCommand` turns into the right exit code.
 */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const interrupt = (signal: NodeJS.Signals): void => controller.abort(new Interruption(signal));
  for (const name of stopSignals) process.on(name, interrupt);
  try {
    return await work(controller.signal);
  } finally {
    for (const name of stopSignals) process.off(name, interrupt);
    controller.signal.throwIfAborted();
  }
}

/** Lets a command finish, with its true exit code, after `| head` or a terminal has closed. */
function ignoreClosedOutput(error: NodeJS.ErrnoException): void {
  if (error.code !== "EPIPE" && error.code !== "EIO") throw error;
}

/** Returns one line for an error that the user caused. Any other error keeps its stack trace. */
function describe(error: unknown): unknown {
  if (error instanceof UserError || error instanceof Interruption) return error.message;
  const { code, message, syscall } = error as NodeJS.ErrnoException;
  // The message of a failed system call names the file and the cause.
  if (syscall) return message;
  if (!String(code).startsWith("ERR_PARSE_ARGS")) return error;
  // Node's advice on positional arguments would only distract someone who mistyped a flag.
  return message.replace(/ To specify a positional.*/, "").replaceAll("\n", " ");
}

/**
 * Runs a command's body, which returns the exit code. If the body throws, the exit code is 2, unless
 * a signal interrupted it.
 */
export async function runCommand(body: () => number | Promise<number>): Promise<void> {
  process.stdout.on("error", ignoreClosedOutput);
  process.stderr.on("error", ignoreClosedOutput);
  try {
    process.exitCode = await body();
  } catch (error) {
    showProgress("");
    console.error(describe(error));
    process.exitCode = error instanceof Interruption ? error.exitCode : 2;
  }
}
