import { parseArguments } from "../arguments.ts";
import { fromUser } from "../paths.ts";
import { UserError } from "../user-error.ts";
import { engines, ourEngines } from "../engines/table.ts";
import {
  findEngine,
  findUsersCommand,
  type InstalledEngine,
  requireEngine,
} from "../engines/locate.ts";
import { chooseSuite } from "./checkouts.ts";
import type { Plan } from "./plan.ts";
import { readPolyfill } from "./polyfills.ts";
import { longestTimeoutSeconds } from "./time-limits.ts";

export const usage = `Usage: npm run test262 -- [options] [path or filter]...

Runs the conformance suite: the tests in test/built-ins/Math/clamp/ under --test262-dir, in a fork
of test262 at or above the current folder, or else in this clone. A path runs that file, or the
tests under that folder. Any other word is a filter, such as a part of a file's name. Each word
must select a file. A test gets the harness of the checkout that holds it.

  --engine NAME[=PATH]  Run on this engine. PATH is the executable of your own build. You can
                        repeat this option. The default is every engine that is found. The name
                        "all" requires every engine that "npm run engines:install" installs.
  --engine-arg=ARG      Pass an argument to the --engine before it. You can repeat this option.
                        For firefox, --engine-arg=--setpref=NAME=VALUE sets a preference.
  --hot                 Also run the slower tests that check JIT-compiled code.
  --keep DIR            Save the script of each failure in DIR, and print the engine's own
                        command line for it, to use with a debugger.
  --native              Test the engine's own Math.clamp, with no polyfill.
  --polyfill FILE       Test this classic script in place of our polyfill.
  --test262-dir DIR     Take the harness files from this test262 checkout, and the tests too
                        if it has test/built-ins/Math/clamp/.
  --timeout SECONDS     Set the time limit for each test. The default is 10 seconds, and more
                        on a slow engine or for the tests of --hot.
  --json                Print only JSON. Use "npm run --silent", or npm adds its own lines.
  --list                List the engines that the runner knows, and where it found them.
  --help                Print this text.

The exit code is 0 if tests ran and all passed. It is 1 if a test failed, or if --native found
an engine without the function. It is 2 if the tests could not run.`;

export interface Flags {
  /** One array for each --engine: its value first, and then the values of its --engine-args. */
  engines: string[][];
  hot?: boolean;
  keep?: string;
  native?: boolean;
  polyfill?: string;
  "test262-dir"?: string;
  timeout?: string;
  json?: boolean;
  list?: boolean;
  help?: boolean;
  filters: string[];
}

export function parseFlags(): Flags {
  const { values, positionals, tokens } = parseArguments({
    tokens: true,
    allowPositionals: true,
    options: {
      engine: { type: "string", multiple: true },
      "engine-arg": { type: "string", multiple: true },
      hot: { type: "boolean" },
      keep: { type: "string" },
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
  if (
    timeoutSeconds !== undefined &&
    !(timeoutSeconds > 0 && timeoutSeconds <= longestTimeoutSeconds)
  ) {
    throw new UserError(
      `--timeout takes seconds, above 0 and up to ${longestTimeoutSeconds}, not "${flags.timeout}"`,
    );
  }
  if (flags.keep === "") throw new UserError("--keep needs the path of a folder");
  const choices =
    flags.engines.length > 0 ? flags.engines : engines.filter(findEngine).map(({ name }) => [name]);
  const distinct = new Map(choices.map((choice) => [JSON.stringify(choice), choice]));
  const polyfill =
    flags.polyfill === undefined ? undefined : readPolyfill(fromUser(flags.polyfill));
  const test262Dir =
    flags["test262-dir"] === undefined ? undefined : fromUser(flags["test262-dir"]);
  return {
    engines: [...distinct.values()].flatMap(chooseEngines),
    subject: flags.native ? "native" : polyfill,
    test262Dir,
    suiteDir: chooseSuite(test262Dir),
    hot: flags.hot,
    keepDir: flags.keep && fromUser(flags.keep),
    filters: flags.filters,
    timeoutSeconds,
  };
}
