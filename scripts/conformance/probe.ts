import type { Host, KeptScript } from "../engines/host.ts";
import type { InstalledEngine } from "../engines/locate.ts";
import { UserError } from "../user-error.ts";
import { execute, printsToStandardError, type Verdict } from "./execute.ts";
import { abilityChecks, featureChecks } from "./features.ts";
import type { Test } from "./suite.ts";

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

const checks = { ...featureChecks, ...abilityChecks };

const printFeatures = Object.entries(checks)
  .map(([name, check]) => `try { if (${check}) print("<has ${name}>"); } catch (ignored) {}`)
  .join("\n");

/** This script must run as sloppy code, and must then fail with the message "canary". */
const sloppyThenFalse = `
try { undeclared = 1; } catch (error) { throw new Error("sloppy code runs as strict code"); }
assert.sameValue(1, 2, "canary");`;

/**
 * What the files in test262/hot/ need. This string is a key, which goes into `missing` for a pure
 * interpreter. It is also part of a message, since the reason for a skip is "needs" and that key.
 */
export const compiler = "a compiler, and this engine is a pure interpreter";

/** The features and abilities that an engine must have to run a test. */
const needsOf = ({ isHot, attrs: { features = [], flags } }: Test): string[] => [
  // A missing Math.clamp must fail the test, and so is no reason to skip it.
  ...features.filter((feature) => feature !== "Math.clamp"),
  ...(flags.module ? ["module code"] : []),
  ...(flags.async ? ["async code"] : []),
  // Without evalScript we run a test by adding our own code to its text, which `raw` forbids.
  ...(flags.raw && !flags.module ? ["$262.evalScript"] : []),
  ...(isHot ? [compiler] : []),
];

export interface Findings {
  /** The features and abilities that the engine lacks, before any polyfill is loaded. */
  missing: string[];
  /** How long the engine takes to run an empty test. */
  emptyTestSeconds: number;
}

/**
 * Finds out what an engine can do. It also checks that the engine fails a false assertion with
 * each harness, because a pass would otherwise mean nothing. If a check fails, `keep` saves its
 * script.
 */
export async function probe(
  title: string,
  host: Host,
  harnesses: string[],
  tests: Test[],
  keep?: (script: string) => KeptScript | undefined,
): Promise<Findings> {
  function refuse({ script, output }: Verdict, reason: string): never {
    const kept = output.neverStarted ? undefined : keep?.(script);
    const file = kept?.page ?? kept?.command?.at(-1);
    throw new UserError(file ? `${reason}; the script is saved as ${file}` : reason);
  }

  const survey = await execute(host, { harness: "", body: printFeatures });
  const { failure, output } = survey;
  if (failure === printsToStandardError) refuse(survey, `Tests cannot run on ${title}: ${failure}`);
  if (failure) refuse(survey, `${title} is not a working JavaScript engine: ${failure}`);
  const missing = Object.keys(checks).filter((name) => !output.stdout.includes(`<has ${name}>`));

  const lacksEvalScript = missing.includes("$262.evalScript");
  const start = performance.now();
  for (const harness of harnesses) {
    const canary = await execute(host, { harness, body: sloppyThenFalse }, { lacksEvalScript });
    if (canary.failure?.startsWith("canary")) continue;
    const result = canary.failure ?? "a pass";
    refuse(canary, `Tests cannot run on ${title}: a false assertion gave ${result}`);
  }
  const emptyTestSeconds = (performance.now() - start) / 1000 / harnesses.length;

  // Each of these checks starts the engine once more, so we make it only if a test needs it.
  const needs = new Set(tests.flatMap(needsOf));
  for (const [need, body, flags] of [
    ["module code", "export {};", { module: true }],
    ["async code", `Promise.resolve("Test262:AsyncTestComplete").then(print);`, { async: true }],
  ] as const) {
    if (!needs.has(need)) continue;
    const trial = await execute(host, { harness: "", body, attrs: { flags } }, { lacksEvalScript });
    if (trial.failure) missing.push(need);
  }
  return { missing, emptyTestSeconds };
}

export function reasonToSkip(test: Test, missing: string[]): string | undefined {
  const lacking = needsOf(test).find((need) => missing.includes(need));
  return lacking && `needs ${lacking}`;
}
