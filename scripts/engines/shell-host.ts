import { randomUUID } from "node:crypto";
import fs from "node:fs/promises";
import path from "node:path";
import { createAgent } from "eshost";
import type { InstalledEngine } from "./locate.ts";
import { type Output, runProcess, type Supervision } from "./process.ts";

/** Runs classic scripts, each in a fresh realm that has `print`. */
export interface Host {
  run(source: string): Promise<Output>;
  close?(): Promise<void>;
}

/** Adds eshost's `$262` to a script. eshost parses it anew for each, so we ask once per mode. */
async function eshostWrapper({
  host,
  path: hostPath,
}: InstalledEngine): Promise<(source: string) => string> {
  if (!host) return (source) => source;
  const agent = await createAgent(host, { hostPath });
  const directive = '"use strict";';
  const sloppy = agent.compile("THE_SCRIPT");
  const strict = agent.compile(`${directive}THE_SCRIPT`);
  return (source) => {
    // Node's agent holds the script in a string, which it runs in a new context.
    const text = host === "node" ? JSON.stringify(source).slice(1, -1) : source;
    return (source.startsWith(directive) ? strict : sloppy).replace("THE_SCRIPT", () => text);
  };
}

// eshost does not get to start the engine: it drops the exit code, keeps any amount of output,
// and leaves processes running after Ctrl-C.
export async function openShell(engine: InstalledEngine, supervision: Supervision): Promise<Host> {
  const wrap = await eshostWrapper(engine);
  return {
    async run(source) {
      // .cjs, so that no package.json above the folder can make it a module.
      const file = path.join(supervision.scratch, `${randomUUID()}.cjs`);
      await fs.writeFile(file, wrap(source));
      return runProcess(engine.path, [...(engine.args ?? []), file], supervision, engine.env);
    },
  };
}
