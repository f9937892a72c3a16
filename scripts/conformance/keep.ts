// Implements `--keep DIR`, which saves the script of each failed test or start-up check.

import fs from "node:fs";
import path from "node:path";
import type { Host, KeptScript } from "../engines/host.ts";
import { UserError } from "../user-error.ts";

/** Saves a script under a file name that starts with `name`. */
export type Keep = (host: Host, script: string, name: string) => KeptScript | undefined;

/** Creates the folder, and returns a function that saves scripts in it without overwriting any. */
export function keepIn(folder: string): Keep {
  const cannotWrite = (error: unknown): UserError =>
    new UserError(`--keep cannot write to ${folder}: ${(error as Error).message}`);
  try {
    fs.mkdirSync(folder, { recursive: true });
    fs.accessSync(folder, fs.constants.W_OK);
  } catch (error) {
    throw cannotWrite(error);
  }

  // Another run may be writing to the folder too, so only creating a file shows that its name is free.
  return (host, script, name) => {
    for (let count = 1; ; count++) {
      try {
        return host.keep?.(script, path.join(folder, count === 1 ? name : `${name}-${count}`));
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw cannotWrite(error);
      }
    }
  };
}
