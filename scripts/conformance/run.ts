import path from "node:path";
import type { LimitFunction } from "p-limit";
import { execute, loadPolyfill } from "./execute.ts";
import { expectedFailures } from "./expected-failures.ts";
import type { InstalledEngine } from "../engines/locate.ts";
import { setUp } from "./probe.ts";
import type { Host } from "../engines/shell-host.ts";
import type { Test } from "./suite.ts";

export interface ProbedEngine extends InstalledEngine {
  version: string;
  missingFeatures: string[];
  runner: Host;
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
  polyfillPath?: string;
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

function judge(engine: string, polyfill: Polyfill, test: Test, failure?: string): Outcome {
  const known = expectedFailures.find(
    (entry) => entry.engine === engine && entry.file === path.basename(test.file),
  );
  // Someone else's script may do better than ours.
  if (known && failure === undefined && polyfill.isOurs) {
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
  const prelude = setUp(engine) + (polyfill ? loadPolyfill(polyfill.source) : "");
  let timeouts = 0;
  let reasonNotToRun: string | undefined;
  if (polyfill) {
    const { failure } = await schedule(() =>
      execute(engine.runner, { preamble: "", body: "" }, prelude),
    );
    if (failure) reasonNotToRun = `the polyfill did not load: ${failure}`;
  }

  async function runTest(test: Test): Promise<Outcome> {
    const missing = test.attrs.features?.find(
      (feature) => feature !== "Math.clamp" && engine.missingFeatures.includes(feature),
    );
    if (missing) return { status: "skipped", message: `needs ${missing}` };
    if (reasonNotToRun) return plainly(reasonNotToRun);

    const { failure, output } = await execute(engine.runner, test, prelude);
    if (output.timedOut && ++timeouts === timeoutsToGiveUp) {
      reasonNotToRun = `not run, because ${timeouts} tests timed out`;
    }
    return polyfill ? judge(engine.name, polyfill, test, failure) : plainly(failure);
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
    hasNative: !engine.missingFeatures.includes("Math.clamp"),
    enginePath: engine.path,
    polyfillPath: polyfill?.file,
  };
}
