import { setMaxListeners } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import pLimit from "p-limit";
import { openBrowser } from "../engines/browser-host.ts";
import type { InstalledEngine } from "../engines/locate.ts";
import { readOwnPolyfill } from "./polyfills.ts";
import { readVersion } from "../engines/version.ts";
import { probe } from "./probe.ts";
import { type Polyfill, type ProbedEngine, type Run, runSuite } from "./run.ts";
import { type Host, openShell } from "../engines/shell-host.ts";
import { loadSuite, readHarness, type SuiteOptions } from "./suite.ts";

export interface Plan extends SuiteOptions {
  engines: InstalledEngine[];
  /** By default our polyfill, and also the engine's own function if it has one. */
  subject?: "native" | Polyfill;
  timeoutSeconds: number;
}

/** Runs a plan on all cores. However it ends, no process or temporary file is left. */
export async function runPlan(
  plan: Plan,
  interruption: AbortSignal = new AbortController().signal,
  onProgress: (done: number, total: number) => void = () => {},
): Promise<Run[]> {
  const tests = await loadSuite(plan);
  const harness = readHarness([], plan.test262Dir);

  const ending = new AbortController();
  const signal = AbortSignal.any([interruption, ending.signal]);
  setMaxListeners(0, signal);
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "math-clamp-"));
  const supervision = { scratch, timeoutSeconds: plan.timeoutSeconds, signal };
  const schedule = pLimit(os.availableParallelism());
  const hosts: Host[] = [];

  async function open(engine: InstalledEngine): Promise<ProbedEngine> {
    signal.throwIfAborted();
    const runner = await (engine.host === "browser" ? openBrowser : openShell)(engine, supervision);
    hosts.push(runner);
    const missingFeatures = await probe(engine, runner, harness);
    return { ...engine, runner, missingFeatures, version: await readVersion(engine, supervision) };
  }

  function subjectsFor(engine: ProbedEngine): (Polyfill | undefined)[] {
    if (plan.subject) return [plan.subject === "native" ? undefined : plan.subject];
    const ours = readOwnPolyfill(engine);
    return engine.missingFeatures.includes("Math.clamp") ? [ours] : [undefined, ours];
  }

  try {
    const jobs = (await schedule.map(plan.engines, open)).flatMap((engine) =>
      subjectsFor(engine).map((polyfill) => ({ engine, polyfill })),
    );
    let done = 0;
    const onTestEnd = (): void => onProgress(++done, jobs.length * tests.length);
    const runs = await Promise.all(
      jobs.map(({ engine, polyfill }) => runSuite(engine, polyfill, tests, schedule, onTestEnd)),
    );
    signal.throwIfAborted();
    return runs;
  } finally {
    ending.abort();
    // Work that is under way may still open a host or write to the scratch folder.
    while (schedule.activeCount > 0) await new Promise((resolve) => setTimeout(resolve, 10));
    await Promise.all(hosts.map((host) => host.close?.()));
    fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  }
}
