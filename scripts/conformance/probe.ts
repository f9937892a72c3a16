import type { Host } from "../engines/host.ts";
import { UserError } from "../user-error.ts";
import { execute } from "./execute.ts";
import { abilityChecks, featureChecks } from "./features.ts";
import type { Test } from "./suite.ts";

const checks = { ...featureChecks, ...abilityChecks };

const printFeatures = Object.entries(checks)
  .map(([name, check]) => `try { if (${check}) print("<has ${name}>"); } catch (ignored) {}`)
  .join("\n");

const sloppyThenFalse = `
try { undeclared = 1; } catch (error) { throw new Error("sloppy code runs as strict code"); }
assert.sameValue(1, 2, "canary");`;

const compiler = "a compiler: the engine is too slow for the checks of compiled code";

// A compiler erases these calls, and takes about a nanosecond for a turn. An interpreter takes over
// a hundred. The batches grow, so that the slowest engine too is done in time.
const demandSpeed = `
function next(x) { return (x + 1) | 0; }
function turn(x) { return next(next(next(next(next(next(next(next(x)))))))); }
function batch(turns) { for (var x = 0; turns > 0; turns--) x = turn(x); return x; }
for (var turns = 100, end = Date.now() + 1000; turns < 2e6 && Date.now() < end; ) {
  var start = Date.now();
  batch(turns);
  if (Date.now() - start < 25) turns *= 2;
}
assert(turns >= 2e6);`;

const needsOf = ({ isHot, attrs: { features = [], flags } }: Test): string[] => [
  // The function itself is no excuse.
  ...features.filter((feature) => feature !== "Math.clamp"),
  ...(flags.module ? ["module code"] : []),
  ...(flags.async ? ["async code"] : []),
  // Nothing may be added to a raw test, so it cannot be the file that the shell runs.
  ...(flags.raw && !flags.module ? ["$262.evalScript"] : []),
  ...(isHot ? [compiler] : []),
];

export interface Findings {
  /** The features and abilities that the bare engine lacks. */
  missing: string[];
  /** How long it takes for the least of tests. */
  secondsPerTest: number;
}

/** Finds out what an engine can do, after proving that it can pass and fail. */
export async function probe(
  title: string,
  host: Host,
  harness: string,
  tests: Test[],
): Promise<Findings> {
  const { failure, output } = await execute(host, { harness: "", body: printFeatures });
  if (failure) throw new UserError(`${title} is not a working JavaScript engine: ${failure}`);
  const missing = Object.keys(checks).filter((name) => !output.stdout.includes(`<has ${name}>`));

  const lacksEvalScript = missing.includes("$262.evalScript");
  const start = performance.now();
  const canary = await execute(host, { harness, body: sloppyThenFalse }, { lacksEvalScript });
  const secondsPerTest = (performance.now() - start) / 1000;
  if (!canary.failure?.startsWith("canary")) {
    throw new UserError(
      `Tests cannot run on ${title}: a false assertion gave ${canary.failure ?? "a pass"}`,
    );
  }

  // These cost a run each, so they are tried only if a test needs them.
  const needs = new Set(tests.flatMap(needsOf));
  for (const [need, body, flags] of [
    ["module code", "export {};", { module: true }],
    ["async code", `Promise.resolve("Test262:AsyncTestComplete").then(print);`, { async: true }],
    [compiler, demandSpeed, {}],
  ] as const) {
    if (!needs.has(need)) continue;
    const trial = await execute(host, { harness, body, attrs: { flags } }, { lacksEvalScript });
    if (trial.failure) missing.push(need);
  }
  return { missing, secondsPerTest };
}

export function reasonToSkip(test: Test, missing: string[]): string | undefined {
  const lacking = needsOf(test).find((need) => missing.includes(need));
  return lacking && `needs ${lacking}`;
}
