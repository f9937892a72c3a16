import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import { fromRoot } from "../paths.ts";
import { UserError } from "../user-error.ts";
import type { Polyfill } from "./run.ts";

type Build = "min" | "es5";

// The polyfill is copied into the script of every test. All of core-js is under 2 MB.
const limitInMegabytes = 16;

const ownFile = (build: Build): string => fromRoot(`dist/math-clamp.${build}.js`);

function decode(bytes: Buffer): string {
  const mark = bytes.toString("hex", 0, 2);
  if (mark === "fffe") return new TextDecoder("utf-16le").decode(bytes);
  if (mark === "feff") return new TextDecoder("utf-16be").decode(bytes);
  // A file in a legacy code page can be read as Latin-1, because its code is still plain ASCII.
  return isUtf8(bytes) ? new TextDecoder().decode(bytes) : bytes.toString("latin1");
}

export function readPolyfill(file: string): Polyfill {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (!stats) throw new UserError(`The polyfill ${file} does not exist`);
  if (stats.isDirectory()) throw new UserError(`The polyfill ${file} is a folder`);
  if (stats.size > limitInMegabytes * 2 ** 20) {
    throw new UserError(`The polyfill ${file} is over the limit of ${limitInMegabytes} MB`);
  }
  // Older engines cannot parse a "#!" line, so we turn it into a comment.
  const source = decode(fs.readFileSync(file)).replace(/^#!/, "//");
  const isOurs = (["min", "es5"] as const)
    .map(ownFile)
    .some((own) => fs.existsSync(own) && fs.readFileSync(own, "utf8") === source);
  return { file, source, isOurs };
}

export function readOwnPolyfill(build: Build = "min"): Polyfill {
  const file = ownFile(build);
  if (!fs.existsSync(file)) throw new UserError(`${file} does not exist: run npm run build`);
  return readPolyfill(file);
}
