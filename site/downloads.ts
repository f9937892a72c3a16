import fs from "node:fs";
import path from "node:path";
import { execaSync } from "execa";
import { fromRoot, makeScratchFolder, readFromDisk, root } from "../scripts/paths.ts";
import { UserError } from "../scripts/user-error.ts";
import type { Files } from "../scripts/package/files.ts";

/**
 * Runs `npm pack` on a copy of the package in `folder`, and returns the tarball's path. The copy's
 * package.json has no development fields. In particular it has no `prepare` script, which only an
 * install from git needs, and which npm warns about even in a tarball.
 */
function pack(folder: string): string {
  const manifest = JSON.parse(readFromDisk("package.json"));
  for (const field of ["scripts", "allowScripts", "devDependencies"]) manifest[field] = undefined;
  // npm applies the patterns in `files` to the copy, so it is enough to leave out the other folders.
  const folders = manifest.files.map((pattern: string) => pattern.split("/")[0]);
  for (const entry of fs.readdirSync(root, { withFileTypes: true })) {
    if (!entry.isFile() && !folders.includes(entry.name)) continue;
    fs.cpSync(fromRoot(entry.name), path.join(folder, entry.name), { recursive: true });
  }
  fs.writeFileSync(path.join(folder, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
  const args = ["pack", "--loglevel", "error", "--pack-destination", folder];
  const { failed, message } = execaSync("npm", args, { cwd: folder, reject: false });
  if (failed) throw new UserError(message);
  return path.join(folder, `${manifest.name}-${manifest.version}.tgz`);
}

/**
 * Returns the files that the site offers for download: the ES2015 and ES5 scripts, and an npm
 * tarball that installs without a build step.
 */
export function buildDownloads(): Files {
  const folder = makeScratchFolder();
  try {
    const files = [
      pack(folder),
      fromRoot("dist/math-clamp.min.js"),
      fromRoot("dist/math-clamp.es5.js"),
    ];
    return Object.fromEntries(
      files.map((file) => [`out/${path.basename(file)}`, fs.readFileSync(file)]),
    );
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
