// Chooses the time limits when the user gives no `--timeout`. They follow the engine's speed, so
// that a correct function does not time out on a slow engine or a debug build.

import type { Host } from "../engines/host.ts";
import { execute, type Subject } from "./execute.ts";

export const defaultTimeoutSeconds = 10;

/** One day. This is also well below the longest delay that `setTimeout` accepts. */
export const longestTimeoutSeconds = 86_400;

/**
 * The limit for an ordinary test. On engine262, the heaviest file takes about 25 times as long as
 * an empty test. The rest of the factor is room for a machine that gets busier during the run.
 */
export const ordinaryTimeout = (emptyTestSeconds: number, leastSeconds: number): number =>
  Math.max(leastSeconds, Math.ceil(100 * emptyTestSeconds));

/** Calls the function a million times, or for a fifth of a second if that is over sooner. */
const timedLoop = `
for (var calls = 0, end = Date.now() + 200; calls < 1e6 && Date.now() < end; ) {
  for (var i = 0; i < 100; i++, calls++) Math.clamp(i / 2, 0, 9);
}
print("<" + calls + " calls>");`;

/** The largest file in test262/hot/ makes 26 million calls. */
const callsPerHotFile = 30e6;

/** A hot file also checks each result, and its calls are harder to optimize than the loop's. */
const safetyFactor = 20;

/** The limit for a file in test262/hot/, worked out from how long the subject takes for a call. */
export async function hotTimeout(
  host: Host,
  subject: Subject & { timeoutSeconds: number },
): Promise<number> {
  const start = performance.now();
  const { output } = await execute(host, { harness: "", body: timedLoop }, subject);
  const seconds = (performance.now() - start) / 1000;
  const calls = Number(/<([1-9]\d*) calls>/.exec(output.stdout)?.[1]);
  // A function that throws or hangs in the loop is wrong, and needs no extra time to fail.
  const extraSeconds = calls ? (seconds / calls) * callsPerHotFile * safetyFactor : 0;
  return Math.min(longestTimeoutSeconds, Math.ceil(subject.timeoutSeconds + extraSeconds));
}
