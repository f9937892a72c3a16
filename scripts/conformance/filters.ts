// Works out which test files a filter selects. A path never selects a file that differs from the one
// that it leads to, because the user would take our file's pass for a pass of theirs.

import fs from "node:fs";
import path from "node:path";
import { fromRoot, fromUser, readWithoutBom, root, withSlashes } from "../paths.ts";
import { UserError } from "../user-error.ts";

/** Returns the relative path between two paths that exist, once symbolic links are followed. */
const routeBetween = (from: string, to: string): string =>
  path.relative(fs.realpathSync(from), fs.realpathSync(to));

/** Whether `inner` is `outer` or lies under it. */
function isWithin(outer: string, inner: string): boolean {
  const route = routeBetween(outer, inner);
  // On Windows, the route to another drive is an absolute path.
  return route.split(path.sep)[0] !== ".." && !path.isAbsolute(route);
}

const textOf = (file: string): string => readWithoutBom(file).replace(/\r\n?/g, "\n");

/** Whether two files have the same text, apart from a byte-order mark and line endings. */
export const haveSameText = (a: string, b: string): boolean => textOf(a) === textOf(b);

const isCopy = (theirs: string, ours: string): boolean =>
  path.basename(theirs) === path.basename(ours) &&
  fs.statSync(theirs).isFile() &&
  haveSameText(theirs, ours);

/** Whether a path leads to a file's folder, and ends with a part of the file's name. */
const leadsToPartOfName = (target: string, file: string): boolean =>
  path.basename(file).includes(path.basename(target)) &&
  fs.existsSync(path.dirname(target)) &&
  routeBetween(path.dirname(target), path.dirname(file)) === "";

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

/** Returns those of the files that the filter selects. Each file is given by its absolute path. */
export function selectFiles(filter: string, files: string[]): string[] {
  const typed = withSlashes(filter);
  if (!typed.includes("/")) return files.filter((file) => path.basename(file).includes(typed));

  const target = fromUser(filter);
  if (!fs.existsSync(target)) {
    return files.filter((file) => isEndOfPath(typed, file) || leadsToPartOfName(target, file));
  }

  const original = files.find((file) => isCopy(target, file));
  if (original) return [original];
  if (isWithin(root, target)) return files.filter((file) => isWithin(target, file));
  throw new UserError(
    `${target} is not part of this suite. ` +
      `The runner runs only its own files, which are in ${fromRoot("test262")}`,
  );
}
