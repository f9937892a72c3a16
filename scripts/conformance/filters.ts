// Matches a filter, which is a word on the command line that is not the path of anything that exists.

import path from "node:path";
import { withSlashes } from "../paths.ts";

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
  return typed.includes("/") ? isEndOfPath(typed, file) : path.basename(file).includes(typed);
}
