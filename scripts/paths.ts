import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { legacyHookDecode } from "@exodus/bytes/encoding-lite.js";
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

/** Whether a folder is the project's root. On Windows, two spellings of a path can differ in case. */
export const isRoot = (folder: string): boolean => path.relative(root, folder) === "";

export const isFolder = (file: string): boolean =>
  fs.existsSync(file) && fs.statSync(file).isDirectory();

/** Whether `inner` is `outer` or lies under it. */
export function isWithin(outer: string, inner: string): boolean {
  const route = path.relative(outer, inner);
  // On Windows, the route to another drive is an absolute path.
  return route.split(path.sep)[0] !== ".." && !path.isAbsolute(route);
}

/** Reads a user's file as UTF-8, unless its byte-order mark says that it is UTF-16. */
export const readText = (file: string): string => legacyHookDecode(fs.readFileSync(file), "utf-8");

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
