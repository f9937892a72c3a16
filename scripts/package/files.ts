import fs from "node:fs";
import path from "node:path";
import { fromRoot } from "../paths.ts";

/** Maps each file's path, relative to the project's root, to the file's contents. */
export type Files = Record<string, string | Buffer>;

/**
 * Deletes the output folder and writes the files. A build collects all its files in memory before
 * it calls this function, so a build that fails leaves the previous output intact.
 */
export function replaceOutput(folder: string, files: Files): void {
  fs.rmSync(fromRoot(folder), { recursive: true, force: true });
  for (const [file, contents] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(fromRoot(file)), { recursive: true });
    fs.writeFileSync(fromRoot(file), contents);
  }
}
