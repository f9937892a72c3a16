import fs from "node:fs";
import { fromRoot } from "../../scripts/paths.ts";
import { outputOf } from "./commands.mjs";
import { folderWith } from "./files.mjs";

const { name, version } = JSON.parse(fs.readFileSync(fromRoot("package.json"), "utf8"));

/** The one that the site offers. */
export const tarball = fromRoot(`out/${name}-${version}.tgz`);

/** A user's project with these files, into which the package was installed. */
export function projectWith(files) {
  const cwd = folderWith({ "package.json": `{ "private": true }`, ...files });
  outputOf("npm", ["install", "--no-audit", "--no-fund", tarball], { cwd });
  return cwd;
}
