import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import type { Browser } from "puppeteer-core";
import { UserError } from "../user-error.ts";
import { excerpt } from "./host.ts";
import type { InstalledEngine } from "./locate.ts";
import { readPreferences } from "./preferences.ts";
import { environmentIn, type Supervision } from "./process.ts";

/** Starting a browser, or opening its first tab, can take longer than any test. */
export const startupSeconds = ({ timeoutSeconds }: Supervision): number =>
  Math.max(30, timeoutSeconds);

/** Puppeteer's error quotes what the browser printed. This removes Puppeteer's own additions. */
const reasonIn = ({ message }: Error): string =>
  excerpt(message.replace(/^(stderr:|TROUBLESHOOTING: .*)$/gm, ""));

/** Starts a browser that keeps all its files in the scratch folder and cannot look up any host. */
export async function launchBrowser(
  engine: InstalledEngine,
  supervision: Supervision,
): Promise<Browser> {
  // Loading Puppeteer takes longer than the whole suite does on some engines, so we load it late.
  const { launch } = await import("puppeteer-core");
  const { scratch, signal } = supervision;
  signal.throwIfAborted();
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
  const launched = launch({
    browser: engine.browser,
    executablePath: engine.path,
    args,
    extraPrefsFirefox: {
      // After 15 idle seconds, the backup service would print an error about our empty HOME, and
      // the message of a test that timed out would quote that error.
      "browser.backup.scheduled.idle-threshold-seconds": 24 * 60 * 60,
      "network.dns.disabled": true,
      "privacy.reduceTimerPrecision": false,
      ...preferences,
    },
    userDataDir: path.join(home, "profile"),
    env: { ...environmentIn(scratch), HOME: home },
    timeout: startupSeconds(supervision) * 1000,
    protocolTimeout: 0,
    waitForInitialPage: false,
    // Puppeteer kills the browser when this is aborted, so it need not watch for signals itself.
    signal,
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  }).catch((error: Error) => {
    throw new UserError(`${engine.path} did not start as ${engine.name}: ${reasonIn(error)}`);
  });
  // Puppeteer may wait for ever on a browser that was killed halfway through its start.
  return Promise.race([launched, once(signal, "abort").then(() => Promise.reject(signal.reason))]);
}
