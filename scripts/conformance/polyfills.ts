import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import path from "node:path";
import { fromRoot } from "../paths.ts";
import { UserError } from "../user-error.ts";
import type { Engine } from "../engines/table.ts";
import type { Polyfill } from "./run.ts";

function decode(bytes: Buffer): string {
  const mark = bytes.toString("hex", 0, 2);
  if (mark === "fffe") return new TextDecoder("utf-16le").decode(bytes);
  if (mark === "feff") return new TextDecoder("utf-16be").decode(bytes);
  // In a legacy code page, the code itself is still ASCII.
  return isUtf8(bytes) ? new TextDecoder().decode(bytes) : bytes.toString("latin1");
}

export function readPolyfill(file: string): Polyfill {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (!stats) throw new UserError(`The polyfill ${file} does not exist`);
  if (stats.isDirectory()) throw new UserError(`The polyfill ${file} is a folder`);
  // A hashbang is a comment only at the start of a script, which is not where this will be.
  const source = decode(fs.readFileSync(file)).replace(/^#!/, "//");
  return { file, source, isOurs: path.dirname(file) === fromRoot("dist") };
}

export function readOwnPolyfill({ es5 }: Pick<Engine, "es5"> = {}): Polyfill {
  const file = fromRoot(`dist/math-clamp.${es5 ? "es5" : "min"}.js`);
  if (!fs.existsSync(file)) throw new UserError(`${file} does not exist: run npm run build`);
  return readPolyfill(file);
}
