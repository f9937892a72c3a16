import os from "node:os";
import pLimit from "p-limit";
import type { InstalledEngine } from "../engines/locate.ts";
import { supervise } from "../engines/supervise.ts";
import { readVersion } from "../engines/version.ts";
import { UserError } from "../user-error.ts";
import { readOwnPolyfill } from "./polyfills.ts";
import { probe } from "./probe.ts";
import { type Polyfill, type ProbedEngine, type Run, runSuite } from "./run.ts";
import { loadSuite, readHarness, type SuiteOptions } from "./suite.ts";

export interface Plan extends SuiteOptions {
  engines: InstalledEngine[];
  /** By default our polyfill, and also the engine's own function if it has one. */
  subject?: "native" | Polyfill;
  /** By default it follows each engine's speed. */
  timeoutSeconds?: number;
}

const leastTimeoutSeconds = 10;

// On engine262, the heaviest file takes about 25 times as long as the least of tests. The rest is
// room for a machine that gets busier after the measurement.
const scaledTimeout = (secondsPerTest: number): number =>
  Math.max(leastTimeoutSeconds, Math.ceil(100 * secondsPerTest));

export interface Watchers {
  interruption?: AbortSignal;
  onProgress?(done: number, total: number): void;
  /** If given, a broken engine is left out. It ends the run only if it is the last. */
  onBrokenEngine?(engine: InstalledEngine, reason: string): void;
}

function subjectsFor({ subject }: Plan, { missing }: ProbedEngine): (Polyfill | undefined)[] {
  if (subject) return [subject === "native" ? undefined : subject];
  const ours = readOwnPolyfill(missing.includes("ES2015") ? "es5" : "min");
  return missing.includes("Math.clamp") ? [ours] : [undefined, ours];
}

/** Runs a plan on all cores. */
export async function runPlan(plan: Plan, watchers: Watchers = {}): Promise<Run[]> {
  const { interruption = new AbortController().signal, onProgress, onBrokenEngine } = watchers;
  const tests = loadSuite(plan);
  const harness = readHarness([], plan.test262Dir);
  const schedule = pLimit(os.availableParallelism());

  const probeSeconds = plan.timeoutSeconds ?? leastTimeoutSeconds;
  return supervise(probeSeconds, interruption, async (open, supervision) => {
    const broken = new Map<InstalledEngine, UserError>();
    const probed = await schedule.map(plan.engines, async (engine): Promise<ProbedEngine[]> => {
      try {
        const host = await open(engine);
        const title = `${engine.path} (${engine.name})`;
        const { missing, secondsPerTest } = await probe(title, host, harness, tests);
        const timeoutSeconds = plan.timeoutSeconds ?? scaledTimeout(secondsPerTest);
        const version = host.version ?? (await readVersion(engine, supervision));
        return [{ ...engine, host, missing, timeoutSeconds, version }];
      } catch (error) {
        if (!onBrokenEngine || !(error instanceof UserError)) throw error;
        if (broken.set(engine, error).size === plan.engines.length) throw error;
        return [];
      }
    });
    interruption.throwIfAborted();
    for (const [engine, { message }] of broken) onBrokenEngine?.(engine, message);

    const jobs = probed
      .flat()
      .flatMap((engine) => subjectsFor(plan, engine).map((polyfill) => ({ engine, polyfill })));
    let done = 0;
    const onTestEnd = (): void => onProgress?.(++done, jobs.length * tests.length);
    return Promise.all(
      jobs.map(({ engine, polyfill }) => runSuite(engine, polyfill, tests, schedule, onTestEnd)),
    );
  });
}
