import { fromRoot, readFromDisk } from "../../scripts/paths.ts";
import { outputOf } from "./commands.mjs";
import { folderWith } from "./files.mjs";

const { name, version } = JSON.parse(readFromDisk("package.json"));

/** This is the path of the tarball that the website offers for download. */
export const tarball = fromRoot(`out/${name}-${version}.tgz`);

/** Creates a user's project with these files, installs the tarball in it, and returns its path. */
export function projectWith(files, ...installFlags) {
  const cwd = folderWith({ "package.json": `{ "private": true }`, ...files });
  outputOf("npm", ["install", "--no-audit", "--no-fund", ...installFlags, tarball], { cwd });
  return cwd;
}
