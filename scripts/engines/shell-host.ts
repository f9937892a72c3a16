import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import type { Host } from "./host.ts";
import type { InstalledEngine } from "./locate.ts";
import { runProcess, type Supervision } from "./process.ts";
import { fromEshost, joinSetup } from "./setup.ts";

// eshost does not get to start the engine: it drops the exit code, keeps any amount of output,
// and leaves processes running after Ctrl-C.
async function eshostSetup({ eshost, path: hostPath }: InstalledEngine): Promise<string[]> {
  if (!eshost) return [];
  const { createAgent } = await import("eshost");
  return [fromEshost((await createAgent(eshost, { hostPath })).compile(""))];
}

// Some shells, quickjs-ng among them, run a file as a module if it parses as one. This does not.
const scriptOnly = "\nfunction $twice() {} function $twice() {}\n";

export async function openShell(engine: InstalledEngine, supervision: Supervision): Promise<Host> {
  const write = (text: string, extension: string): string => {
    supervision.signal.throwIfAborted();
    const file = path.join(supervision.scratch, randomUUID() + extension);
    fs.writeFileSync(file, text);
    return file;
  };
  const args = [...(engine.args ?? []), ...(engine.extraArgs ?? [])];
  return {
    setup: joinSetup([...(await eshostSetup(engine)), ...(engine.setup ?? [])]),
    async run(source, { timeoutSeconds = supervision.timeoutSeconds } = {}) {
      // .cjs, so that no package.json above the folder can make it a module.
      const file = write(source + scriptOnly, ".cjs");
      const limits = { ...supervision, timeoutSeconds };
      const output = await runProcess(engine.path, [...args, file], limits, engine.env);
      // It holds the polyfill, which may be large. On Windows a killed engine may still have it open.
      await fs.promises.rm(file).catch(() => {});
      return output;
    },
    moduleSpecifier: (text) => `./${path.basename(write(text, ".mjs"))}`,
  };
}
