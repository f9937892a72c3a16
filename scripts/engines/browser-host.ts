import fs from "node:fs";
import path from "node:path";
import type { Browser, Page } from "puppeteer-core";
import { UserError } from "../user-error.ts";
import { runInFrame } from "./frame.ts";
import { asDataUrl, floodProblem, type Host, outputLimit, timeoutProblem } from "./host.ts";
import type { InstalledEngine } from "./locate.ts";
import { readPreferences } from "./preferences.ts";
import { environmentIn, killTree, type Supervision } from "./process.ts";

const firstLine = (error: unknown): string => String(error).replace(/\n[^]*/, "");

/** Starts a browser that keeps all its files in the scratch folder, and can look up no host. */
export async function launchBrowser(
  engine: InstalledEngine,
  { scratch, timeoutSeconds }: Omit<Supervision, "signal">,
): Promise<Browser> {
  // Loaded on demand, because that takes longer than the suite does on some engines.
  const { launch } = await import("puppeteer-core");
  const home = fs.mkdtempSync(scratch + path.sep);
  const chromiumArgs = [
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    "--disable-quic",
    "--disable-component-update",
    // Chromium's sandbox refuses to run as root.
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  ];
  const { extraArgs = [] } = engine;
  const { args, preferences } =
    engine.browser === "firefox"
      ? readPreferences(extraArgs)
      : { args: [...chromiumArgs, ...extraArgs], preferences: {} };
  return launch({
    browser: engine.browser,
    executablePath: engine.path,
    args,
    extraPrefsFirefox: {
      "network.dns.disabled": true,
      "privacy.reduceTimerPrecision": false,
      ...preferences,
    },
    userDataDir: path.join(home, "profile"),
    env: { ...environmentIn(scratch), HOME: home },
    // A cold start can take longer than any test.
    timeout: Math.max(30, timeoutSeconds) * 1000,
    protocolTimeout: 0,
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  }).catch((error: unknown) => {
    throw new UserError(`${engine.path} did not start as ${engine.name}: ${firstLine(error)}`);
  });
}

export async function openBrowser(
  engine: InstalledEngine,
  supervision: Supervision,
): Promise<Host> {
  const browser = await launchBrowser(engine, supervision);
  const { signal } = supervision;
  const idlePages: Page[] = [];

  const run: Host["run"] = async (source, options = {}) => {
    const { lastWords = "", timeoutSeconds = supervision.timeoutSeconds } = options;
    signal.throwIfAborted();
    // For a page in front, Firefox would wait on the one that it hides, which may hang.
    const page = idlePages.pop() ?? (await browser.newPage({ background: true }));
    let giveUp!: () => void;
    const deadline = new Promise<void>((resolve) => (giveUp = () => resolve()));
    const timer = setTimeout(giveUp, timeoutSeconds * 1000);
    signal.addEventListener("abort", giveUp);
    try {
      const output = await Promise.race([
        page.evaluate(runInFrame, source, lastWords, outputLimit),
        deadline,
      ]);
      if (output) {
        idlePages.push(page);
        return output.stdout.length > outputLimit ? { ...output, ...floodProblem } : output;
      }
      // Not awaited, because a page that hangs may never answer.
      page.close().catch(() => {});
      return { stdout: "", stderr: "", ...timeoutProblem(timeoutSeconds) };
    } catch (error) {
      return { stdout: "", stderr: firstLine(error), problem: "lost the page", cutOff: true };
    } finally {
      clearTimeout(timer);
      signal.removeEventListener("abort", giveUp);
    }
  };

  async function close(): Promise<void> {
    // Asked politely, a browser would wait for a page that hangs.
    const child = browser.process();
    if (child) killTree(child);
    await browser.close();
  }
  // Given --version, Chrome on Windows would open a window.
  const version = (await browser.version()).replace(/.*\//, "");
  return { setup: "", run, moduleSpecifier: asDataUrl, version, close };
}
