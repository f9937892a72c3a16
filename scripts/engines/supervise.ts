import { setMaxListeners } from "node:events";
import fs from "node:fs";
import { interruptible } from "../command.ts";
import { makeScratchFolder } from "../paths.ts";
import { openBrowser } from "./browser-host.ts";
import type { Host } from "./host.ts";
import type { InstalledEngine } from "./locate.ts";
import type { Supervision } from "./process.ts";
import { openShell } from "./shell-host.ts";

export type Open = (engine: InstalledEngine) => Promise<Host>;

/**
 * Calls `use` with a function that opens engines. Whether `use` returns, throws or is interrupted,
 * every engine is stopped and every temporary file is removed afterwards.
 */
export const supervise = <T>(
  timeoutSeconds: number,
  use: (open: Open, supervision: Supervision) => Promise<T>,
): Promise<T> =>
  interruptible(async (interruption) => {
    const ending = new AbortController();
    const signal = AbortSignal.any([interruption, ending.signal]);
    setMaxListeners(0, signal);
    const scratch = makeScratchFolder();
    const supervision = { scratch, timeoutSeconds, signal };

    const hosts: Promise<Host>[] = [];
    const open: Open = (engine) => {
      signal.throwIfAborted();
      const host = (engine.browser ? openBrowser : openShell)(engine, supervision);
      hosts.push(host);
      return host;
    };
    try {
      return await use(open, supervision);
    } finally {
      ending.abort();
      await Promise.allSettled(hosts.map(async (host) => (await host).close?.()));
      // A browser's crash reporter outlives it briefly, and may add a file while we remove the
      // folder. When `rm` retries, it lists the folder again, which `rmSync` on Node 20 does not.
      await fs.promises.rm(scratch, { recursive: true, force: true, maxRetries: 5 });
    }
  });
