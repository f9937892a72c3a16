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

/** Returns what the bare engine lacks, after proving that it can pass and fail. */
export async function probe(
  title: string,
  host: Host,
  harness: string,
  tests: Test[],
): Promise<string[]> {
  const { failure, output } = await execute(host, { harness: "", body: printFeatures });
  if (failure) throw new UserError(`${title} is not a working JavaScript engine: ${failure}`);
  const missing = Object.keys(checks).filter((name) => !output.stdout.includes(`<has ${name}>`));

  const lacksEvalScript = missing.includes("$262.evalScript");
  const canary = await execute(host, { harness, body: sloppyThenFalse }, { lacksEvalScript });
  if (!canary.failure?.startsWith("canary")) {
    throw new UserError(
      `Tests cannot run on ${title}: a false assertion gave ${canary.failure ?? "a pass"}`,
    );
  }

  // These cost a run each, so they are tried only if a test needs them.
  for (const [flag, body] of [
    ["module", "export {};"],
    ["async", `Promise.resolve("Test262:AsyncTestComplete").then(print);`],
  ] as const) {
    if (!tests.some(({ attrs }) => attrs.flags[flag])) continue;
    const trial = await execute(host, { harness, body, attrs: { flags: { [flag]: true } } });
    if (trial.failure) missing.push(`${flag} code`);
  }
  return missing;
}

/** The first thing that a test needs and the engine lacks. The function itself is no excuse. */
export function reasonToSkip(
  { attrs: { features = [], flags } }: Test,
  missing: string[],
): string | undefined {
  const lacking = [
    ...features.filter((feature) => feature !== "Math.clamp"),
    ...(flags.module ? ["module code"] : []),
    ...(flags.async ? ["async code"] : []),
    // Nothing may be added to a raw test, so it cannot be the file that the shell runs.
    ...(flags.raw && !flags.module ? ["$262.evalScript"] : []),
  ].find((need) => missing.includes(need));
  return lacking && `needs ${lacking}`;
}
