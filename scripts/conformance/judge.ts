// Runs one test on one subject, and gives its outcome with the evidence for a failure.

import { type Output, outputLimit } from "../engines/host.ts";
import { execute, type Subject } from "./execute.ts";
import { expectedFailures } from "./expected-failures.ts";
import type { Keep } from "./keep.ts";
import type { Polyfill } from "./polyfills.ts";
import type { ProbedEngine } from "./probe.ts";
import type { Failure } from "./results.ts";
import type { Test } from "./suite.ts";
import { findWrongCall } from "./wrong-call.ts";

export interface Outcome extends Omit<Failure, "file" | "mode"> {
  status: "passed" | "failed" | "skipped" | "expected";
}

/** What all the tests of one run share. Without a polyfill, they test the engine's own function. */
export interface Trial {
  engine: ProbedEngine;
  polyfill: Polyfill | undefined;
  subject: Subject;
  keep?: Keep;
}

export const notRun = (reason: string | undefined): Outcome => ({
  status: "failed",
  message: `not run, because ${reason}`,
});

const passOrFail = (failure?: string): Outcome => ({
  status: failure === undefined ? "passed" : "failed",
  message: failure ?? "",
});

const wholeOutput = ({ stdout, stderr }: Output): string =>
  stdout.slice(0, outputLimit) + stderr.slice(0, outputLimit);

const nameOf = ({ file }: Test): string => file.replace(/^.*\//, "");

/** Judges a test of our own polyfill, which is known to fail a few tests on some old engines. */
function judgeOurs(engine: string, test: Test, failure?: string): Outcome {
  // Other functions have a length.js and a name.js too.
  if (!test.attrs.features?.includes("Math.clamp")) return passOrFail(failure);
  const known = expectedFailures.find((it) => it.engine === engine && it.file === nameOf(test));
  if (known && failure === undefined) {
    return {
      status: "failed",
      message: `unexpected pass; listed as failing because ${known.reason}`,
    };
  }
  if (failure && known?.message.test(failure)) return { status: "expected", message: known.reason };
  return passOrFail(failure);
}

/** Returns the outcome of every test if the subject has no function, or does not load. */
export async function findObstacle({
  engine,
  polyfill,
  subject,
}: Trial): Promise<Outcome | undefined> {
  if (!polyfill) {
    return engine.missing.includes("Math.clamp")
      ? notRun("the engine has no Math.clamp")
      : undefined;
  }
  const { failure, output } = await execute(engine.host, { harness: "", body: "" }, subject);
  if (output.neverStarted) return notRun(failure);
  if (!failure) return undefined;
  return { ...passOrFail(`the polyfill did not load: ${failure}`), output: wholeOutput(output) };
}

export async function judge(
  { engine: { name, host }, polyfill, subject, keep }: Trial,
  test: Test,
): Promise<{ outcome: Outcome; timedOut?: boolean }> {
  const { failure, output, script } = await execute(host, test, subject);
  if (output.neverStarted) return { outcome: notRun(failure) };
  const outcome = polyfill?.isOurs ? judgeOurs(name, test, failure) : passOrFail(failure);
  if (outcome.status !== "failed") return { outcome };

  const words = [
    name,
    polyfill ? "polyfill" : "native",
    nameOf(test).replace(/\.js$/, ""),
    test.mode,
  ];
  const kept = keep?.(host, script, words.join("-"));
  // findWrongCall runs the test again, with a wrapper around Math.clamp. That is of no use after a
  // crash or a hang, or for a hot file, where the wrapper would change how the calls are compiled.
  const mayHaveWrongCall = failure && !output.problem && !test.isHot;
  const wrongCall = mayHaveWrongCall ? await findWrongCall(host, test, subject) : {};
  const evidence = { output: wholeOutput(output), ...wrongCall, ...kept };
  return { outcome: { ...outcome, ...evidence }, timedOut: output.timedOut };
}
