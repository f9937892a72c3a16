// Installs large development tools on demand. These tools have their own package.json files,
// because anyone who installs math-clamp from git has to download every devDependency of the root
// package.

import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { execaSync } from "execa";
import { UserError } from "./user-error.ts";

const modified = (file: string): number =>
  fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/**
 * Runs `npm ci` in the folder, unless its packages were installed after the lockfile last changed.
 * Returns a `require` function that loads those packages.
 */
export function installSidePackages(folder: string): NodeJS.Require {
  const lockfile = path.join(folder, "package-lock.json");
  if (modified(path.join(folder, "node_modules/.package-lock.json")) < modified(lockfile)) {
    // The packages are all devDependencies, which npm would skip if NODE_ENV is "production".
    const args = ["ci", "--include=dev", "--prefix", folder];
    const { failed } = execaSync("npm", args, { stdio: ["ignore", 2, 2], reject: false });
    if (failed) throw new UserError(`npm ci failed in ${folder}`);
  }
  return createRequire(lockfile);
}
