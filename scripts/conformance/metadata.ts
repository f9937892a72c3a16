import Test262File from "test262-stream/lib/test-file.js";
import { UserError } from "../user-error.ts";
import { withoutComments } from "./source-text.ts";

export interface Attributes {
  flags: Record<string, boolean>;
  features?: string[];
  includes?: string[];
  negative?: { phase: string; type: string };
}

const descriptiveKeys = ["description", "info", "esid", "es5id", "es6id", "author"];
const knownKeys = [...descriptiveKeys, "flags", "features", "includes", "negative"];
const knownFlags = ["onlyStrict", "noStrict", "module", "raw", "async", "generated"];

function parse(file: string, contents: string): Attributes {
  const start = contents.indexOf("/*---");
  const end = contents.indexOf("---*/", start);
  if (start >= 0 && end < 0) throw new UserError(`${file}: bad metadata: it has no closing ---*/`);
  // The library gets only the metadata, because its search for a copyright line takes exponential
  // time on a line of slashes. It refuses an empty text.
  const metadata = start < 0 ? " " : contents.slice(start, end + "---*/".length);
  try {
    return new Test262File(file, metadata).attrs as Attributes;
  } catch (error) {
    throw new UserError(`${file}: bad metadata: ${(error as Error).message.split("\n", 2).pop()}`);
  }
}

/**
 * Reads a test file's YAML metadata. It throws for anything that the runner does not support,
 * because ignoring that could give the test a wrong verdict.
 */
export function readMetadata(file: string, contents: string): Attributes {
  const attrs = parse(file, contents);
  const { flags, features = [], includes, negative } = attrs;
  const refuse = (what: string): never => {
    throw new UserError(`${file}: the runner does not support ${what}`);
  };
  const allow = (kind: string, names: string[], known: string[]): void => {
    for (const name of names) if (!known.includes(name)) refuse(`the ${kind} "${name}"`);
  };

  allow("key", Object.keys(attrs), knownKeys);
  if (![features, includes].every(Array.isArray))
    refuse(`"features" or "includes" that is not a list`);
  allow("flag", Object.keys(flags), knownFlags);
  if (negative !== undefined) {
    if (typeof negative?.type !== "string") refuse(`"negative" without a type`);
    allow("negative phase", [negative.phase], ["parse", "runtime"]);
  }
  if (flags.onlyStrict && (flags.noStrict || flags.raw)) refuse(`"onlyStrict" on a sloppy test`);
  // In test262, every import of another file has a specifier that starts with "./".
  if (/\b(from|import)[\s(]*["']\.\//.test(withoutComments(contents)))
    refuse("imports of other files");
  return attrs;
}
