import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import type { Host } from "./host.ts";
import type { InstalledEngine } from "./locate.ts";
import { runProcess, type Supervision } from "./process.ts";
import { fromEshost, joinSetup } from "./setup.ts";

// We take only the code for `$262` from eshost. If eshost also started the engine, it would drop
// the exit code, keep any amount of output, and leave processes running after Ctrl-C.
async function eshostSetup({ eshost, path: hostPath }: InstalledEngine): Promise<string[]> {
  if (!eshost) return [];
  const { createAgent } = await import("eshost");
  return [fromEshost((await createAgent(eshost, { hostPath })).compile(""))];
}

/** Writes the file that the shell runs, and makes sure that it runs as a script. */
function writeScript(basePath: string, source: string): string {
  // With this extension, a package.json above the folder cannot turn the file into a module.
  const file = `${basePath}.cjs`;
  // Some shells, such as quickjs-ng, run a file as a module if it parses as one. Declaring a
  // function twice is a syntax error in a module, and harmless in a script.
  fs.writeFileSync(file, `${source}\nfunction $twice() {} function $twice() {}\n`, { flag: "wx" });
  return file;
}

export async function openShell(engine: InstalledEngine, supervision: Supervision): Promise<Host> {
  const { scratch, signal } = supervision;
  const args = [...(engine.args ?? []), ...(engine.extraArgs ?? [])];
  const moduleNames: string[] = [];
  // By default, UBSan prints its report and lets the test pass. The last value of an option wins.
  const sanitizerOptions = ["halt_on_error=1", process.env.UBSAN_OPTIONS].filter(Boolean);
  const env = { ...engine.env, UBSAN_OPTIONS: sanitizerOptions.join(":") };
  // A saved command needs those options only if the engine has a sanitizer.
  let neededEnv = engine.env;
  return {
    setup: joinSetup([...(await eshostSetup(engine)), ...(engine.setup ?? [])]),

    async run(source, { timeoutSeconds = supervision.timeoutSeconds } = {}) {
      signal.throwIfAborted();
      const file = writeScript(path.join(scratch, randomUUID()), source);
      const limits = { ...supervision, timeoutSeconds };
      const output = await runProcess(engine.path, [...args, file], limits, env);
      if (output.stderr.includes(" runtime error: ")) neededEnv = env;
      // The file holds the polyfill, which may be large, so we remove it early. That can fail on
      // Windows, where a killed engine may still have the file open.
      await fs.promises.rm(file).catch(() => {});
      return output;
    },

    moduleSpecifier(text) {
      signal.throwIfAborted();
      const name = `${randomUUID()}.mjs`;
      fs.writeFileSync(path.join(scratch, name), text);
      moduleNames.push(name);
      return `./${name}`;
    },

    keep(source, basePath) {
      for (const name of moduleNames.filter((name) => source.includes(name))) {
        fs.copyFileSync(path.join(scratch, name), path.join(path.dirname(basePath), name));
      }
      return { command: [engine.path, ...args, writeScript(basePath, source)], env: neededEnv };
    },
  };
}
