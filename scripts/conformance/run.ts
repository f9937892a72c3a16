// Runs the suite on one engine, against one subject: a polyfill or the engine's own function.

import type { LimitFunction } from "p-limit";
import { type Host, type KeptScript, type Output, outputLimit } from "../engines/host.ts";
import type { InstalledEngine } from "../engines/locate.ts";
import { execute } from "./execute.ts";
import { expectedFailures } from "./expected-failures.ts";
import type { Keep } from "./keep.ts";
import { reasonToSkip } from "./probe.ts";
import type { Test } from "./suite.ts";
import { hotTimeout } from "./time-limits.ts";
import { findWrongCall, type WrongCall } from "./wrong-call.ts";

export interface ProbedEngine extends InstalledEngine {
  version: string;
  /** The features and abilities that the engine lacks. */
  missing: string[];
  host: Host;
  timeoutSeconds: number;
  /**
   * If true, `timeoutSeconds` applies to every test. Otherwise the "hot" files get a longer limit.
   * Those are the files in test262/hot/, which make millions of calls to check JIT-compiled code.
   */
  hasFixedTimeout?: boolean;
}

export interface Polyfill {
  file: string;
  source: string;
  isOurs: boolean;
}

export interface Finding {
  file: string;
  mode: Test["mode"];
  message: string;
}

export interface Failure extends Finding, KeptScript, WrongCall {
  /** What the engine printed: its standard output, and then its standard error. */
  output?: string;
}

/** The results for one engine and one subject. `--json` prints these objects as they are. */
export interface Run {
  engine: string;
  version: string;
  subject: "native" | "polyfill";
  passed: number;
  failed: number;
  skipped: number;
  failures: Failure[];
  skips: Finding[];
  expectedFailures: Finding[];
  /** Whether the engine has a Math.clamp before any polyfill is loaded. */
  hasNative: boolean;
  enginePath: string;
  engineArgs: string[];
  polyfillPath?: string;
}

export function describeCounts({
  passed,
  failed,
  skipped,
  expectedFailures: { length: expected },
}: Run): string {
  return [
    `${passed} passed`,
    `${failed} failed`,
    ...(skipped > 0 ? [`${skipped} skipped`] : []),
    ...(expected > 0 ? [`${expected} expected to fail`] : []),
  ].join(", ");
}

interface Outcome extends Omit<Failure, "file" | "mode"> {
  status: "passed" | "failed" | "skipped" | "expected";
}

// If even this call hangs, waiting for every test to time out would take many minutes.
const ordinaryCall = "Math.clamp(1, 0, 2)";
export const notRunAfterHang = `not run, because even ${ordinaryCall} timed out`;

const passOrFail = (failure?: string): Outcome => ({
  status: failure === undefined ? "passed" : "failed",
  message: failure ?? "",
});

const wholeOutput = ({ stdout, stderr }: Output): string =>
  stdout.slice(0, outputLimit) + stderr.slice(0, outputLimit);

/** Judges a test of our own polyfill, which is known to fail a few tests on some old engines. */
function judgeOurs(engine: string, test: Test, failure?: string): Outcome {
  const known = expectedFailures.find(
    (entry) => entry.engine === engine && test.file.endsWith(`/${entry.file}`),
  );
  if (known && failure === undefined) {
    return {
      status: "failed",
      message: `unexpected pass; listed as failing because ${known.reason}`,
    };
  }
  if (failure && known?.message.test(failure)) return { status: "expected", message: known.reason };
  return passOrFail(failure);
}

export interface RunSettings {
  /** Limits how many tests run at a time. */
  schedule: LimitFunction;
  onTestEnd(): void;
  keep?: Keep;
}

export async function runSuite(
  engine: ProbedEngine,
  polyfill: Polyfill | undefined,
  tests: Test[],
  { schedule, onTestEnd, keep }: RunSettings,
): Promise<Run> {
  const { host, missing, timeoutSeconds } = engine;
  const hasNative = !missing.includes("Math.clamp");
  const subjectName = polyfill ? "polyfill" : "native";
  const subject = {
    polyfill: polyfill?.source,
    lacksEvalScript: missing.includes("$262.evalScript"),
    timeoutSeconds,
  };
  /** The first test that times out starts this check, and later tests wait for its answer. */
  let alwaysHangs: Promise<boolean> | undefined;
  let hotSeconds: Promise<number> | undefined;
  /** If the polyfill does not load, this is the outcome of every test. */
  let notLoaded: Outcome | undefined;
  if (polyfill) {
    const load = await schedule(() => execute(host, { harness: "", body: "" }, subject));
    if (load.output.neverStarted) {
      notLoaded = passOrFail(`not run, because ${load.failure}`);
    } else if (load.failure) {
      const message = `the polyfill did not load: ${load.failure}`;
      notLoaded = { status: "failed", message, output: wholeOutput(load.output) };
    }
  }

  const timeoutFor = async (test: Test): Promise<number> =>
    test.isHot && !engine.hasFixedTimeout
      ? (hotSeconds ??= hotTimeout(host, subject))
      : timeoutSeconds;

  const ordinaryCallHangs = async (): Promise<boolean> =>
    !!(await execute(host, { harness: "", body: ordinaryCall }, subject)).output.timedOut;

  async function runTest(test: Test): Promise<Outcome> {
    const skip = reasonToSkip(test, missing);
    if (skip) return { status: "skipped", message: skip };
    if (notLoaded) return notLoaded;
    if (await alwaysHangs) return passOrFail(notRunAfterHang);

    const limited = { ...subject, timeoutSeconds: await timeoutFor(test) };
    const { failure, output, script } = await execute(host, test, limited);
    if (output.timedOut) await (alwaysHangs ??= ordinaryCallHangs());
    if (output.neverStarted) return passOrFail(`not run, because ${failure}`);

    const outcome = polyfill?.isOurs ? judgeOurs(engine.name, test, failure) : passOrFail(failure);
    if (outcome.status !== "failed") return outcome;
    const testName = test.file.replace(/^.*\/|\.js$/g, "");
    const kept = keep?.(host, script, [engine.name, subjectName, testName, test.mode].join("-"));
    // findWrongCall runs the test again, with a wrapper around Math.clamp. That is of no use after a
    // crash or a hang, or for a hot file, where the wrapper would change how the calls are compiled.
    const mayHaveWrongCall = failure && (polyfill || hasNative) && !output.problem && !test.isHot;
    const wrongCall = mayHaveWrongCall ? await findWrongCall(host, test, subject) : {};
    return { ...outcome, output: wholeOutput(output), ...wrongCall, ...kept };
  }

  const results = await schedule.map(tests, async (test) => {
    const { status, ...details } = await runTest(test);
    onTestEnd();
    return { status, finding: { file: test.file, mode: test.mode, ...details } };
  });
  const all = (wanted: Outcome["status"]): Failure[] =>
    results.filter(({ status }) => status === wanted).map(({ finding }) => finding);

  return {
    engine: engine.name,
    version: engine.version,
    subject: subjectName,
    passed: all("passed").length,
    failed: all("failed").length,
    skipped: all("skipped").length,
    failures: all("failed"),
    skips: all("skipped"),
    expectedFailures: all("expected"),
    hasNative,
    enginePath: engine.path,
    engineArgs: engine.extraArgs ?? [],
    polyfillPath: polyfill?.file,
  };
}
