import { parseArgs } from "node:util";
import { fromUser } from "../paths.ts";
import { UserError } from "../user-error.ts";
import { engines, ourEngines } from "../engines/table.ts";
import {
  findEngine,
  findUsersCommand,
  type InstalledEngine,
  requireEngine,
} from "../engines/locate.ts";
import type { Plan } from "./plan.ts";
import { readPolyfill } from "./polyfills.ts";

export const usage = `Usage: npm run test262 -- [options] [name filter]

  --engine NAME[=PATH]  an engine to run on, or "all"; repeatable (default: every one found)
  --engine-arg=ARG      one more argument for the --engine before it; repeatable
                        (for firefox, --engine-arg=--setpref=NAME=VALUE sets a preference)
  --hot                 also run the checks of compiled code
  --native              test the engine's own Math.clamp, with no polyfill
  --polyfill FILE       test this classic script in place of ours
  --test262-dir DIR     take the harness files from this test262 checkout
  --timeout SECONDS     the limit for one test (default: 10, and more on a slow engine)
  --json                print only JSON (use npm run --silent, or npm adds its banner)
  --list                list the engines, known and found
  --help                print this

Exit code: 0 if tests ran and all passed; 1 if a test failed, or --native met an engine
without the function; 2 if it could not run.`;

export interface Flags {
  /** Each --engine, then its --engine-args. */
  engines: string[][];
  hot?: boolean;
  native?: boolean;
  polyfill?: string;
  "test262-dir"?: string;
  timeout?: string;
  json?: boolean;
  list?: boolean;
  help?: boolean;
  filters: string[];
}

export function parseFlags(args: string[]): Flags {
  const { values, positionals, tokens } = parseArgs({
    args,
    tokens: true,
    allowPositionals: true,
    options: {
      engine: { type: "string", multiple: true },
      "engine-arg": { type: "string", multiple: true },
      hot: { type: "boolean" },
      native: { type: "boolean" },
      polyfill: { type: "string" },
      "test262-dir": { type: "string" },
      timeout: { type: "string" },
      json: { type: "boolean" },
      list: { type: "boolean" },
      help: { type: "boolean", short: "h" },
    },
  });
  const chosen: string[][] = [];
  for (const token of tokens) {
    if (token.kind !== "option" || token.value === undefined) continue;
    if (token.name === "engine") chosen.push([token.value]);
    if (token.name !== "engine-arg") continue;
    const last = chosen.at(-1);
    if (!last || last[0] === "all") {
      throw new UserError("--engine-arg must follow an --engine that names one engine");
    }
    last.push(token.value);
  }
  return { ...values, engines: chosen, filters: positionals };
}

function chooseEngines([choice = "", ...extraArgs]: string[]): InstalledEngine[] {
  if (choice === "all") return ourEngines.map(({ name }) => requireEngine(name));
  const [name = "", given] = choice.split(/=(.*)/s);
  if (given === "") throw new UserError(`--engine ${choice} lacks a path after "="`);
  return [{ ...requireEngine(name, given && findUsersCommand(given)), extraArgs }];
}

export function toPlan(flags: Flags): Plan {
  if (flags.native && flags.polyfill !== undefined) {
    throw new UserError("--native and --polyfill cannot be used together");
  }
  const timeoutSeconds = flags.timeout === undefined ? undefined : Number(flags.timeout);
  if (timeoutSeconds !== undefined && !(timeoutSeconds > 0 && timeoutSeconds <= 86_400)) {
    throw new UserError(`--timeout takes seconds, above 0 and up to 86400, not "${flags.timeout}"`);
  }
  const choices =
    flags.engines.length > 0 ? flags.engines : engines.filter(findEngine).map(({ name }) => [name]);
  const distinct = new Map(choices.map((choice) => [JSON.stringify(choice), choice]));
  const polyfill =
    flags.polyfill === undefined ? undefined : readPolyfill(fromUser(flags.polyfill));
  return {
    engines: [...distinct.values()].flatMap(chooseEngines),
    subject: flags.native ? "native" : polyfill,
    test262Dir: flags["test262-dir"] === undefined ? undefined : fromUser(flags["test262-dir"]),
    hot: flags.hot,
    filters: flags.filters,
    timeoutSeconds,
  };
}
