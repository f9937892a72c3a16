// Runs the suite on several engines at once. Each engine is probed first, to learn what it can do.

import os from "node:os";
import pLimit from "p-limit";
import type { InstalledEngine } from "../engines/locate.ts";
import { supervise } from "../engines/supervise.ts";
import { readVersion } from "../engines/version.ts";
import { UserError } from "../user-error.ts";
import { keepIn } from "./keep.ts";
import { type Polyfill, readOwnPolyfill } from "./polyfills.ts";
import { compiler, probe, type ProbedEngine } from "./probe.ts";
import type { Run } from "./results.ts";
import { runSuite } from "./run.ts";
import { harnessHomeOf, loadSuite, readHarness, type SuiteOptions } from "./suite.ts";
import { defaultTimeoutSeconds, ordinaryTimeout } from "./time-limits.ts";

export interface Plan extends SuiteOptions {
  engines: InstalledEngine[];
  /** What to test. The default is our polyfill, and also the engine's own function if it has one. */
  subject?: "native" | Polyfill;
  /** A fixed time limit for each test. Without it, the limit follows the engine's speed. */
  timeoutSeconds?: number;
  /** The lowest that the limit can be when it follows the engine's speed. */
  leastTimeoutSeconds?: number;
  /** The folder in which to save the script of each failed test or start-up check. */
  keepDir?: string;
}

export interface Watchers {
  onProgress?(done: number, total: number): void;
  /** With this callback, a broken engine is left out, and the run ends only if all are broken. */
  onBrokenEngine?(engine: InstalledEngine, reason: string): void;
}

/** The polyfills to test on an engine, where `undefined` stands for the engine's own function. */
function subjectsFor({ subject }: Plan, { missing }: ProbedEngine): (Polyfill | undefined)[] {
  if (subject) return [subject === "native" ? undefined : subject];
  const ours = readOwnPolyfill(missing.includes("ES2015") ? "es5" : "min");
  return missing.includes("Math.clamp") ? [ours] : [undefined, ours];
}

/** Runs a plan, with as many tests at a time as the machine has cores. */
export async function runPlan(plan: Plan, watchers: Watchers = {}): Promise<Run[]> {
  const { onProgress, onBrokenEngine } = watchers;
  const { timeoutSeconds: fixedSeconds, leastTimeoutSeconds = defaultTimeoutSeconds } = plan;
  const tests = loadSuite(plan);
  const homes = new Set(tests.map((test) => harnessHomeOf(test, plan.test262Dir)));
  const harnesses = [...homes].map((home) => readHarness([], home));
  const keep = plan.keepDir === undefined ? undefined : keepIn(plan.keepDir);
  const schedule = pLimit(os.availableParallelism());

  return supervise(fixedSeconds ?? defaultTimeoutSeconds, async (open, supervision) => {
    const broken = new Map<InstalledEngine, UserError>();
    const probed = await schedule.map(plan.engines, async (engine): Promise<ProbedEngine[]> => {
      try {
        const host = await open(engine);
        const title = `${engine.path} (${engine.name})`;
        const { missing, emptyTestSeconds } = await probe(title, host, harnesses, tests, (script) =>
          keep?.(host, script, `${engine.name}-start-up-check`),
        );
        if (engine.interpreter) missing.push(compiler);
        const timeoutSeconds =
          fixedSeconds ?? ordinaryTimeout(emptyTestSeconds, leastTimeoutSeconds);
        const version = host.version ?? (await readVersion(engine, supervision));
        const hasFixedTimeout = fixedSeconds !== undefined;
        return [{ ...engine, host, missing, timeoutSeconds, hasFixedTimeout, version }];
      } catch (error) {
        if (!onBrokenEngine || !(error instanceof UserError)) throw error;
        if (broken.set(engine, error).size === plan.engines.length) throw error;
        return [];
      }
    });
    for (const [engine, { message }] of broken) onBrokenEngine?.(engine, message);

    const jobs = probed
      .flat()
      .flatMap((engine) => subjectsFor(plan, engine).map((polyfill) => ({ engine, polyfill })));
    let done = 0;
    const onTestEnd = (): void => onProgress?.(++done, jobs.length * tests.length);
    return Promise.all(
      jobs.map(({ engine, polyfill }) =>
        runSuite(engine, polyfill, tests, { schedule, onTestEnd, keep }),
      ),
    );
  });
}
