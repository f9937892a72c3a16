import path from "node:path";

export const root = path.resolve(import.meta.dirname, "..");

export const fromRoot = (...segments: string[]): string => path.join(root, ...segments);

/** A path as messages and JSON spell it on every system. */
export const withSlashes = (file: string): string => file.replaceAll(path.sep, "/");

/** npm runs scripts from the root, but users mean the folder they typed in. */
export const fromUser = (file: string): string => path.resolve(process.env.INIT_CWD ?? ".", file);
