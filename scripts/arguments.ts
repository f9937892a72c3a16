// Reads a command's arguments, and refuses to go on if npm has kept some of them for itself.
//
// In `npm run test262 --polyfill a.js`, which lacks `--`, npm 10 and 11 take the flag as one of their
// own settings, and pass on only `a.js`. The command would then do something that nobody asked for.

import fs from "node:fs";
import { parseArgs, type ParseArgsConfig } from "node:util";
import { engines } from "./engines/table.ts";
import { fromUser } from "./paths.ts";
import { UserError } from "./user-error.ts";

/** Users have these in their own npm settings, so we cannot tell when such a flag is lost. */
const npmSettings = ["json", "timeout"];

const isSetByNpm = (flag: string): boolean =>
  !npmSettings.includes(flag) && !!process.env[`npm_config_${flag.replaceAll("-", "_")}`];

/** npm reads `--engine` as its own `--engine-strict`, so only the value shows that it was lost. */
const looksLikeEngine = (word: string): boolean =>
  ["all", ...engines.map(({ name }) => name)].includes(word) ||
  (/^\w+=/.test(word) && !fs.existsSync(fromUser(word)));

function refuse(cause: string): never {
  const example = `npm run ${process.env.npm_lifecycle_event ?? "COMMAND"} -- OPTIONS`;
  throw new UserError(
    `${cause}. Put -- before the options, as in "${example}". In PowerShell, use npm.cmd for npm.`,
  );
}

/**
 * pnpm passes on the `--` of `pnpm run test262 -- --hot`, and `parseArgs` would take every flag
 * after it for a plain word. If no flag follows, the `--` stays, for a filter such as "-absent".
 */
function withoutLeadingDashes(words: string[]): string[] {
  const [first, ...rest] = words;
  const hasFlag = rest.some((word) => word.startsWith("--") || word === "-h");
  return first === "--" && hasFlag ? rest : words;
}

/** Works like Node's `parseArgs`, on the arguments of this process. */
export function parseArguments<T extends ParseArgsConfig>(
  config: T,
): ReturnType<typeof parseArgs<T>> {
  const flags = Object.keys(config.options ?? {});
  const args = withoutLeadingDashes(process.argv.slice(2));
  const received = args.map((word) => word.split("=")[0]);
  const lost = flags.find((flag) => isSetByNpm(flag) && !received.includes(`--${flag}`));
  if (lost) refuse(`npm kept --${lost} for itself`);

  const parsed = parseArgs<T>({ ...config, args });
  const stray = flags.includes("engine") && parsed.positionals.find(looksLikeEngine);
  if (stray) refuse(`${JSON.stringify(stray)} looks like an engine, but no --engine came with it`);
  return parsed;
}
