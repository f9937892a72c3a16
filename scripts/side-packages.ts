// Large tools have manifests of their own, because installing this package from git fetches every
// devDependency of the root.

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { UserError } from "./user-error.ts";

const modified = (file: string): number =>
  fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Runs `npm ci` in the folder, unless that was done since its lockfile last changed. */
export function installSidePackages(folder: string): void {
  const installed = modified(path.join(folder, "node_modules/.package-lock.json"));
  if (installed >= modified(path.join(folder, "package-lock.json"))) return;

  const { status } = spawnSync("npm", ["ci", "--prefix", folder], { stdio: ["ignore", 2, 2] });
  if (status !== 0) throw new UserError(`npm ci failed in ${folder}`);
}
