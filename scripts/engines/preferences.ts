import { UserError } from "../user-error.ts";

type Preferences = Record<string, boolean | number | string>;

function parseValue(text: string): Preferences[string] {
  if (text === "true" || text === "false") return text === "true";
  if (!/^[+-]?\d+$/.test(text)) return text;
  if ((Number(text) | 0) === Number(text)) return Number(text);
  throw new UserError(`Firefox's integer preferences have 32 bits, so ${text} does not fit`);
}

/** Separates each `--setpref=NAME=VALUE`, which we write to Firefox's profile, from its arguments. */
export function readPreferences(given: string[]): { args: string[]; preferences: Preferences } {
  const args: string[] = [];
  const preferences: Preferences = {};
  for (const arg of given) {
    const [, name, value = ""] = /^--setpref=([^=]+)=(.*)$/s.exec(arg) ?? [];
    if (name) preferences[name] = parseValue(value);
    else if (!arg.startsWith("--setpref")) args.push(arg);
    else throw new UserError(`A preference is set by --setpref=NAME=VALUE, not by ${arg}`);
  }
  return { args, preferences };
}
