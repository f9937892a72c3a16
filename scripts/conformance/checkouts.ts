// Finds the checkout of test262 that gives the suite, and the one that gives a test its harness.
// The clone's test262/ is laid out like a checkout, and serves when there is no other.

import fs from "node:fs";
import path from "node:path";
import { fromRoot, fromUser, isFolder, isRoot, isWithin } from "../paths.ts";

export const ownSuite = fromRoot("test262");
export const clampTests = "test/built-ins/Math/clamp";

/**
 * Lists a folder and the folders above it, nearest first. The list ends at the clone's root, or a
 * clone that lies inside a fork would use the fork's files in place of its own.
 */
function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  const isLast = parent === folder || isRoot(folder);
  return isLast ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** Looks for tests of Math.clamp in `test262Dir`, then in the user's folder and those above it. */
export function chooseSuite(test262Dir?: string): string {
  const candidates = [test262Dir ?? [], foldersUpFrom(fs.realpathSync(fromUser(".")))].flat();
  return fs.realpathSync(candidates.find((it) => isFolder(path.join(it, clampTests))) ?? ownSuite);
}

/** Returns the nearest folder that has a harness, and whose test/ holds the file. */
export function checkoutHolding(file: string): string {
  const real = fs.realpathSync(file);
  const holdsFile = (folder: string): boolean =>
    isWithin(path.join(folder, "test"), real) &&
    fs.existsSync(path.join(folder, "harness/assert.js"));
  return foldersUpFrom(path.dirname(real)).find(holdsFile) ?? ownSuite;
}
