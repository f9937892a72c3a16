// Implements `--keep DIR`, which saves the script of each failed test.

import fs from "node:fs";
import path from "node:path";
import type { Host, KeptScript } from "../engines/host.ts";
import { UserError } from "../user-error.ts";

/** Saves a script under a file name that starts with `name`. */
export type Keep = (host: Host, script: string, name: string) => KeptScript | undefined;

/** Creates the folder, and returns a function that saves scripts in it without overwriting any. */
export function keepIn(folder: string): Keep {
  function explainingErrors<T>(write: () => T): T {
    try {
      return write();
    } catch (error) {
      throw new UserError(`--keep cannot write to ${folder}: ${(error as Error).message}`);
    }
  }
  const takenNames = explainingErrors(() => {
    fs.mkdirSync(folder, { recursive: true });
    fs.accessSync(folder, fs.constants.W_OK);
    return new Set(fs.readdirSync(folder).map((file) => path.parse(file).name));
  });

  return (host, script, name) => {
    let freeName = name;
    for (let count = 2; takenNames.has(freeName); count++) freeName = `${name}-${count}`;
    takenNames.add(freeName);
    return explainingErrors(() => host.keep?.(script, path.join(folder, freeName)));
  };
}
