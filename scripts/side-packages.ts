// Large tools have manifests of their own, because installing this package from git fetches every
// devDependency of the root.

import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { execaSync } from "execa";
import { UserError } from "./user-error.ts";

const modified = (file: string): number =>
  fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/**
 * Runs `npm ci` in the folder, unless that was done since its lockfile last changed, and returns a
 * `require` for its packages.
 */
export function installSidePackages(folder: string): NodeJS.Require {
  const lockfile = path.join(folder, "package-lock.json");
  if (modified(path.join(folder, "node_modules/.package-lock.json")) < modified(lockfile)) {
    // NODE_ENV=production would leave out every package.
    const args = ["ci", "--include=dev", "--prefix", folder];
    const { failed } = execaSync("npm", args, { stdio: ["ignore", 2, 2], reject: false });
    if (failed) throw new UserError(`npm ci failed in ${folder}`);
  }
  return createRequire(lockfile);
}
