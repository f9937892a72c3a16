import { setMaxListeners } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { openBrowser } from "./browser-host.ts";
import type { Host } from "./host.ts";
import type { InstalledEngine } from "./locate.ts";
import type { Supervision } from "./process.ts";
import { openShell } from "./shell-host.ts";

export type Open = (engine: InstalledEngine) => Promise<Host>;

/** A signal whose reason is the exit code for Ctrl-C or the like. */
export function catchInterruptions(): AbortSignal {
  const interruption = new AbortController();
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(name, () => interruption.abort(128 + os.constants.signals[name]));
  }
  return interruption.signal;
}

/** Lets `use` open engines. However it ends, no process or temporary file is left. */
export async function supervise<T>(
  timeoutSeconds: number,
  interruption: AbortSignal,
  use: (open: Open, supervision: Supervision) => Promise<T>,
): Promise<T> {
  const ending = new AbortController();
  const signal = AbortSignal.any([interruption, ending.signal]);
  setMaxListeners(0, signal);
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "math-clamp-"));
  const supervision = { scratch, timeoutSeconds, signal };

  const hosts: Promise<Host>[] = [];
  const open: Open = (engine) => {
    signal.throwIfAborted();
    const host = (engine.browser ? openBrowser : openShell)(engine, supervision);
    hosts.push(host);
    return host;
  };
  try {
    const result = await use(open, supervision);
    signal.throwIfAborted();
    return result;
  } finally {
    ending.abort();
    await Promise.allSettled(hosts.map(async (host) => (await host).close?.()));
    fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}
