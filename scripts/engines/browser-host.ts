import type { ChildProcess } from "node:child_process";
import fs from "node:fs";
import { setTimeout } from "node:timers/promises";
import type { Page } from "puppeteer-core";
import { emitErrorOnCrash } from "./firefox-crashes.ts";
import { pageThatRuns, runInFrame } from "./frame.ts";
import {
  asDataUrl,
  floodProblem,
  type Host,
  type Output,
  outputLimit,
  timeoutProblem,
} from "./host.ts";
import { launchBrowser, startupSeconds } from "./launch-browser.ts";
import type { InstalledEngine } from "./locate.ts";
import { exitProblem, killTree, type Supervision } from "./process.ts";

type Trouble = Partial<Output>;

const tabCrash: Trouble = { problem: "crashed in the tab that ran the test", cutOff: true };

export async function openBrowser(
  engine: InstalledEngine,
  supervision: Supervision,
): Promise<Host> {
  const browser = await launchBrowser(engine, supervision);
  const child = browser.process() as ChildProcess;
  const idlePages = new Set<Page>();

  /**
   * Waits for a request to the browser. If the time runs out, the page crashes or the browser exits
   * first, it returns that trouble, along with what the browser printed in the meantime.
   */
  async function attempt<T>(
    request: () => Promise<T>,
    seconds: number,
    page?: Page,
  ): Promise<{ result: T } | { trouble: Output }> {
    let stderr = "";
    let report!: (trouble: Trouble) => void;
    const reported = new Promise<Trouble>((resolve) => (report = resolve));
    const onLog = (text: Buffer): string => (stderr = (stderr + text).slice(-outputLimit));
    const onExit = (): void =>
      report({ ...exitProblem(child.exitCode, child.signalCode), cutOff: true });
    const onCrash = (): void => report(tabCrash);
    child.on("exit", onExit).stderr?.on("data", onLog);
    page?.on("error", onCrash);
    if (child.exitCode !== null || child.signalCode !== null) onExit();

    const finished = new AbortController();
    const timers = { signal: AbortSignal.any([supervision.signal, finished.signal]) };
    // If the browser dies, the request fails a moment before the "exit" event comes. So a failed
    // request waits a second, to let that event report the browser's exit code or signal instead.
    const onError = (error: Error): Promise<Trouble> =>
      setTimeout(1000, { problem: `lost the page (${error.message})`, cutOff: true }, timers);
    try {
      const outcome = await Promise.race([
        reported,
        request().then((result) => ({ result }), onError),
        setTimeout(seconds * 1000, timeoutProblem(seconds), timers),
      ]);
      return "result" in outcome ? outcome : { trouble: { stdout: "", stderr, ...outcome } };
    } finally {
      finished.abort();
      child.off("exit", onExit).stderr?.off("data", onLog);
      page?.off("error", onCrash);
    }
  }

  async function takePage(): Promise<Page> {
    const [idle] = idlePages;
    if (idle && idlePages.delete(idle)) return idle;
    // To bring a tab to the front, Firefox would wait for the tab that it hides, which may hang.
    const page = await browser.newPage({ background: true });
    if (engine.browser === "firefox") emitErrorOnCrash(page);
    return page.on("error", () => void idlePages.delete(page));
  }

  const run: Host["run"] = async (source, options = {}) => {
    const { endMarker = "", timeoutSeconds = supervision.timeoutSeconds } = options;
    supervision.signal.throwIfAborted();
    const opened = await attempt(takePage, startupSeconds(supervision));
    if ("trouble" in opened) return { ...opened.trouble, neverStarted: true };

    const page = opened.result;
    const evaluate = (): Promise<Output> =>
      page.evaluate(runInFrame, source, endMarker, outputLimit);
    const ran = await attempt(evaluate, timeoutSeconds, page);
    if ("trouble" in ran) {
      // We do not await this, because a page that hangs may never answer.
      page.close().catch(() => {});
      return ran.trouble;
    }
    idlePages.add(page);
    return ran.result.stdout.length > outputLimit ? { ...ran.result, ...floodProblem } : ran.result;
  };

  const keep: Host["keep"] = (source, basePath) => {
    const page = `${basePath}.html`;
    fs.writeFileSync(page, pageThatRuns(source), { flag: "wx" });
    return { page };
  };

  async function close(): Promise<void> {
    // On its own, browser.close() would wait for a page that hangs.
    killTree(child);
    await browser.close();
  }

  // We ask the running browser, because `--version` makes Chrome on Windows open a window.
  const asked = await attempt(() => browser.version(), startupSeconds(supervision));
  const version = "result" in asked ? asked.result.replace(/^.*\//, "") : "unknown";
  return { setup: "", run, moduleSpecifier: asDataUrl, keep, version, close };
}
