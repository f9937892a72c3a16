import type { LimitFunction } from "p-limit";
import type { Host } from "../engines/host.ts";
import type { InstalledEngine } from "../engines/locate.ts";
import { execute } from "./execute.ts";
import { expectedFailures } from "./expected-failures.ts";
import { reasonToSkip } from "./probe.ts";
import type { Test } from "./suite.ts";

export interface ProbedEngine extends InstalledEngine {
  version: string;
  /** The features and abilities that it lacks. */
  missing: string[];
  host: Host;
  timeoutSeconds: number;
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

/** The suite on one engine and one subject. `--json` prints these as they are. */
export interface Run {
  engine: string;
  version: string;
  subject: "native" | "polyfill";
  passed: number;
  failed: number;
  skipped: number;
  failures: Finding[];
  skips: Finding[];
  expectedFailures: Finding[];
  /** Whether the bare engine has a Math.clamp. */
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

interface Outcome {
  status: "passed" | "failed" | "skipped" | "expected";
  message: string;
}

// Waiting out every test of a subject that hangs would take many minutes.
const timeoutsToGiveUp = 4;

const plainly = (failure?: string): Outcome => ({
  status: failure === undefined ? "passed" : "failed",
  message: failure ?? "",
});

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
  return plainly(failure);
}

export async function runSuite(
  engine: ProbedEngine,
  polyfill: Polyfill | undefined,
  tests: Test[],
  schedule: LimitFunction,
  onTestEnd: () => void,
): Promise<Run> {
  const { host, missing, timeoutSeconds } = engine;
  const subject = {
    polyfill: polyfill?.source,
    lacksEvalScript: missing.includes("$262.evalScript"),
    timeoutSeconds,
  };
  let timeouts = 0;
  let reasonNotToRun: string | undefined;
  if (polyfill) {
    const { failure } = await schedule(() => execute(host, { harness: "", body: "" }, subject));
    if (failure) reasonNotToRun = `the polyfill did not load: ${failure}`;
  }

  async function runTest(test: Test): Promise<Outcome> {
    const skip = reasonToSkip(test, missing);
    if (skip) return { status: "skipped", message: skip };
    if (reasonNotToRun) return plainly(reasonNotToRun);

    const { failure, output } = await execute(host, test, subject);
    if (output.timedOut && ++timeouts === timeoutsToGiveUp) {
      reasonNotToRun = `not run, because ${timeouts} tests timed out`;
    }
    return polyfill?.isOurs ? judgeOurs(engine.name, test, failure) : plainly(failure);
  }

  const results = await schedule.map(tests, async (test) => {
    const result = await runTest(test);
    onTestEnd();
    return { file: test.file, mode: test.mode, ...result };
  });
  const all = (wanted: Outcome["status"]): Finding[] =>
    results
      .filter(({ status }) => status === wanted)
      .map(({ file, mode, message }) => ({ file, mode, message }));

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
    hasNative: !missing.includes("Math.clamp"),
    enginePath: engine.path,
    engineArgs: engine.extraArgs ?? [],
    polyfillPath: polyfill?.file,
  };
}
