// Matches a filter, which is a word on the command line that is not the path of anything that exists.

import fs from "node:fs";
import path from "node:path";
import { fromUser, withSlashes } from "../paths.ts";

/** Whether a path leads to a file's folder, and ends with a part of the file's name. */
const leadsToPartOfName = (target: string, file: string): boolean =>
  path.basename(file).includes(path.basename(target)) &&
  fs.existsSync(path.dirname(target)) &&
  path.relative(fs.realpathSync(path.dirname(target)), path.dirname(file)) === "";

/**
 * Whether a filter is the end of the path of a file's folder, or the end of the file's own path. In
 * the second case, a part of the file's name is enough.
 */
function isEndOfPath(filter: string, file: string): boolean {
  const parts = filter.replace(/^\.\/+|\/+$/g, "").split(/\/+/);
  const folders = withSlashes(path.dirname(file)).split("/");
  const foldersEndWith = (names: string[]): boolean =>
    names.every((name, index) => name === folders.at(index - names.length));
  return (
    foldersEndWith(parts) ||
    (path.basename(file).includes(path.basename(filter)) && foldersEndWith(parts.slice(0, -1)))
  );
}

/** Whether a filter selects a file, which is given by its absolute path. */
export function matches(filter: string, file: string): boolean {
  const typed = withSlashes(filter);
  if (!typed.includes("/")) return path.basename(file).includes(typed);
  return isEndOfPath(typed, file) || leadsToPartOfName(fromUser(filter), file);
}
