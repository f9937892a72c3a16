import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fromRoot, root } from "../paths.ts";
import { UserError } from "../user-error.ts";
import type { Files } from "./files.ts";

/** The two scripts and the tarball, which installs with no build. */
export function buildDownloads(): Files {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "math-clamp-"));
  try {
    const args = ["pack", "--ignore-scripts", "--loglevel", "error", "--pack-destination", folder];
    const { status, stderr, error } = spawnSync("npm", args, { cwd: root, encoding: "utf8" });
    if (status !== 0) throw new UserError(`npm pack failed: ${error?.message ?? stderr}`);
    const files = [
      ...fs.readdirSync(folder).map((name) => path.join(folder, name)),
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
