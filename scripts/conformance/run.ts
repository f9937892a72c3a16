// Schedules the tests for one engine and one subject: a polyfill or the engine's own function.

import type { LimitFunction } from "p-limit";
import { execute, type Verdict } from "./execute.ts";
import { featureChecks } from "./features.ts";
import { findObstacle, judge, notRun, type Outcome, type Trial } from "./judge.ts";
import type { Keep } from "./keep.ts";
import type { Polyfill } from "./polyfills.ts";
import { type ProbedEngine, reasonToSkip } from "./probe.ts";
import type { Failure, Run } from "./results.ts";
import type { Test } from "./suite.ts";
import { hotTimeout } from "./time-limits.ts";

// If even this call hangs, waiting for every test to time out would take many minutes.
const ordinaryCall = "Math.clamp(1, 0, 2)";
export const afterHang = notRun(`even ${ordinaryCall} timed out`);

/**
 * Returns a function that judges a test within a time limit, until the subject is found to hang on
 * every call.
 */
function judgeUntilHang(trial: Trial): (test: Test, timeoutSeconds: number) => Promise<Outcome> {
  const { engine, subject } = trial;
  // The first test that times out starts this check, and later tests wait for its answer.
  let check: Promise<Verdict> | undefined;
  return async (test, timeoutSeconds) => {
    if ((await check)?.output.timedOut) return afterHang;
    const limited = { ...trial, subject: { ...subject, timeoutSeconds } };
    const { outcome, timedOut } = await judge(limited, test);
    if (timedOut)
      await (check ??= execute(engine.host, { harness: "", body: ordinaryCall }, subject));
    return outcome;
  };
}

function summarize({ engine, polyfill }: Trial, results: [Test, Outcome][]): Run {
  const testFolders = [...new Set(results.map(([{ folder }]) => folder))];
  const features = new Set(results.flatMap(([{ attrs }]) => attrs.features ?? []));
  const all = (wanted: Outcome["status"]): Failure[] =>
    results.flatMap(([{ folder, file, mode }, { status, ...details }]) =>
      status === wanted
        ? { file, mode, ...details, ...(testFolders.length > 1 && { folder }) }
        : [],
    );

  return {
    engine: engine.name,
    version: engine.version,
    subject: polyfill ? "polyfill" : "native",
    passed: all("passed").length,
    failed: all("failed").length,
    skipped: all("skipped").length,
    failures: all("failed"),
    skips: all("skipped"),
    expectedFailures: all("expected"),
    hasNative: !engine.missing.includes("Math.clamp"),
    enginePath: engine.path,
    engineArgs: engine.extraArgs ?? [],
    polyfillPath: polyfill?.file,
    testFolders,
    uncheckedFeatures: [...features].filter((it) => !Object.hasOwn(featureChecks, it)).sort(),
  };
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
  const lacksEvalScript = missing.includes("$262.evalScript");
  const subject = { polyfill: polyfill?.source, lacksEvalScript, timeoutSeconds };
  const trial = { engine, polyfill, subject, keep };
  const obstacle = await schedule(() => findObstacle(trial));

  const runsHotFiles = !obstacle && tests.some((it) => it.isHot && !reasonToSkip(it, missing));
  const hotSeconds =
    runsHotFiles && !engine.hasFixedTimeout
      ? await schedule(() => hotTimeout(host, subject))
      : timeoutSeconds;

  const runTest = judgeUntilHang(trial);
  const results = await schedule.map(tests, async (test): Promise<[Test, Outcome]> => {
    const skip = reasonToSkip(test, missing);
    const outcome: Outcome = skip
      ? { status: "skipped", message: skip }
      : (obstacle ?? (await runTest(test, test.isHot ? hotSeconds : timeoutSeconds)));
    onTestEnd();
    return [test, outcome];
  });
  return summarize(trial, results);
}
