import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { UserError } from "./user-error.ts";

export const root = path.resolve(import.meta.dirname, "..");

export const fromRoot = (...segments: string[]): string => path.join(root, ...segments);

/** Reads one of the project's own text files, given its path from the project's root. */
export const readFromDisk = (file: string): string => fs.readFileSync(fromRoot(file), "utf8");

/** Converts a path to forward slashes, so that messages and JSON are the same on every system. */
export const withSlashes = (file: string): string => file.replaceAll(path.sep, "/");

/**
 * Resolves a path that the user typed. npm runs scripts in the project's root, but the user means a
 * path relative to the folder where they ran the command, which npm passes in INIT_CWD.
 */
export const fromUser = (file: string): string => path.resolve(process.env.INIT_CWD ?? ".", file);

/** Reads a UTF-8 file. Unlike `readFileSync(file, "utf8")`, TextDecoder drops a byte-order mark. */
export const readWithoutBom = (file: string): string =>
  new TextDecoder().decode(fs.readFileSync(file));

/** Creates an empty folder inside the system's temporary folder, and returns its path. */
export function makeScratchFolder(): string {
  try {
    return fs.mkdtempSync(path.join(os.tmpdir(), "math-clamp-"));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause = code === "ENOENT" ? "does not exist" : `cannot be written to (${code})`;
    throw new UserError(`The temporary folder ${os.tmpdir()} ${cause}`);
  }
}
