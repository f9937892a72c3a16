import fs from "node:fs";
import path from "node:path";
import { fromRoot } from "../paths.ts";

/** Contents by path from the project's root. */
export type Files = Record<string, string | Buffer>;

/** Builds gather all their files first, so that a failed one leaves the last good one whole. */
export function replaceOutput(folder: string, files: Files): void {
  fs.rmSync(fromRoot(folder), { recursive: true, force: true });
  for (const [file, contents] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(fromRoot(file)), { recursive: true });
    fs.writeFileSync(fromRoot(file), contents);
  }
}
