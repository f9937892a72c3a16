// Runs the test262 suite in the visitor's browser, with each test in a new iframe. It tests the
// browser's own Math.clamp if there is one, and then the polyfill.

import pLimit from "p-limit";
import { probe } from "../../scripts/conformance/probe.ts";
import { runSuite } from "../../scripts/conformance/run.ts";
import type { Test } from "../../scripts/conformance/suite.ts";
import { runInFrame } from "../../scripts/engines/frame.ts";
import { asDataUrl, type Host, outputLimit, timeoutProblem } from "../../scripts/engines/host.ts";
import { find } from "../find.ts";
import { listFiles, showRun, showUnimplemented } from "./view.ts";

/** The build replaces this constant with the tests and the source of the harness and polyfill. */
declare const SUITE: { tests: Test[]; harness: string; polyfill: string };

const timeoutSeconds = 10;
const after = (seconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, seconds * 1000));

const host: Host = {
  setup: "",
  moduleSpecifier: asDataUrl,
  async run(source, { endMarker = "" } = {}) {
    // Yield to the event loop, so that the browser can repaint the progress bar.
    await after(0);
    return Promise.race([
      runInFrame(source, endMarker, outputLimit),
      after(timeoutSeconds).then(() => ({
        stdout: "",
        stderr: "",
        ...timeoutProblem(timeoutSeconds),
      })),
    ]);
  },
};

async function runAll({ tests, harness, polyfill }: typeof SUITE): Promise<void> {
  find("#browser").textContent = navigator.userAgent;
  listFiles(tests);

  const { missing } = await probe("this browser", host, [harness], tests);
  const engine = { name: "browser", path: "", version: "", missing, host, timeoutSeconds };
  const ours = { file: "", source: polyfill, isOurs: true };
  const hasNative = !missing.includes("Math.clamp");
  if (!hasNative) showUnimplemented();

  const subjects = hasNative ? [undefined, ours] : [ours];
  const progress = find<HTMLProgressElement>("progress");
  progress.max = subjects.length * tests.length;
  const settings = { schedule: pLimit(1), onTestEnd: () => progress.value++ };
  for (const subject of subjects) {
    showRun(await runSuite(engine, subject, tests, settings));
  }
}

runAll(SUITE)
  .catch((error: Error) => (find("#problem").textContent = `No verdict: ${error.message}`))
  .finally(() => (document.body.dataset.done = "true"));
