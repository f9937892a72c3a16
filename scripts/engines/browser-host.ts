import type { Browser, LaunchOptions, Page } from "playwright-core";
import { UserError } from "../user-error.ts";
import type { InstalledEngine } from "./locate.ts";
import {
  floodProblem,
  type Output,
  outputLimit,
  type Supervision,
  timeoutProblem,
} from "./process.ts";
import type { Host } from "./shell-host.ts";

export async function launchChromium(path: string, options: LaunchOptions = {}): Promise<Browser> {
  // Loaded on demand, because that takes longer than the suite does on some engines.
  const { chromium } = await import("playwright-core");
  return chromium.launch({
    executablePath: path,
    // Nothing that we run needs another machine.
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--disable-quic"],
    ...options,
  });
}

/** Runs in the page. An iframe is a fresh realm at a fraction of a page's cost. */
function runInFrame([source, limit]: readonly [string, number]): Output {
  const output = { stdout: "", stderr: "" };
  const createRealm = (): { global: Window } => {
    const global = document.body.appendChild(document.createElement("iframe"))
      .contentWindow as Window;
    const $262 = { global, createRealm, IsHTMLDDA: global.document.all };
    const print = (text: string): void => {
      if (output.stdout.length <= limit) output.stdout += `${text}\n`;
    };
    global.onerror = (message) => (output.stderr += `${message}\n`);
    Object.assign(global, { $262, print });
    return $262;
  };
  const frame = createRealm().global.document;
  frame.head.append(Object.assign(frame.createElement("script"), { text: source }));
  document.body.replaceChildren();
  return output;
}

const firstLine = (error: unknown): string => String(error).replace(/\n[^]*/, "");

export async function openBrowser(
  engine: InstalledEngine,
  supervision: Supervision,
): Promise<Host> {
  const { scratch, timeoutSeconds, signal } = supervision;
  const browser = await launchChromium(engine.path, {
    env: { ...process.env, TMPDIR: scratch },
    // A cold start can take longer than any test.
    timeout: timeoutSeconds * 3000,
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  }).catch((error: unknown) => {
    throw new UserError(`${engine.path} did not start as Chromium: ${firstLine(error)}`);
  });
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => (closing ??= browser.close());
  signal.addEventListener("abort", close);

  const idlePages: Page[] = [];
  async function run(source: string): Promise<Output> {
    const page = idlePages.pop() ?? (await browser.newPage());
    let timedOut = false;
    const timer = setTimeout(() => {
      timedOut = true;
      // Closing the page fails the evaluation below, which reports it.
      page.close().catch(() => {});
    }, timeoutSeconds * 1000);
    try {
      const output = await page.evaluate(runInFrame, [source, outputLimit] as const);
      idlePages.push(page);
      return output.stdout.length > outputLimit ? { ...output, ...floodProblem } : output;
    } catch (error) {
      const cause = timedOut ? timeoutProblem(supervision) : { problem: "lost the page" };
      return { stdout: "", stderr: timedOut ? "" : firstLine(error), ...cause };
    } finally {
      clearTimeout(timer);
    }
  }
  return { run, close };
}
