import fs from "node:fs";
import { fromRoot, readText } from "../paths.ts";
import { UserError } from "../user-error.ts";

export interface Polyfill {
  file: string;
  source: string;
  isOurs: boolean;
}

type Build = "min" | "es5";

// The polyfill is copied into the script of every test. All of core-js is under 2 MB.
const limitInMegabytes = 16;

const ownFile = (build: Build): string => fromRoot(`dist/math-clamp.${build}.js`);

export function readPolyfill(file: string): Polyfill {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (!stats) throw new UserError(`The polyfill ${file} does not exist`);
  if (stats.isDirectory()) throw new UserError(`The polyfill ${file} is a folder`);
  if (stats.size > limitInMegabytes * 2 ** 20) {
    throw new UserError(`The polyfill ${file} is over the limit of ${limitInMegabytes} MB`);
  }
  // Older engines cannot parse a "#!" line, so we turn it into a comment.
  const source = readText(file).replace(/^#!/, "//");
  // Our scripts have one line, and an editor or git may have changed its ending.
  const isOurs = (["min", "es5"] as const)
    .map(ownFile)
    .some((own) => fs.existsSync(own) && readText(own).trimEnd() === source.trimEnd());
  return { file, source, isOurs };
}

export function readOwnPolyfill(build: Build = "min"): Polyfill {
  const file = ownFile(build);
  if (!fs.existsSync(file)) throw new UserError(`${file} does not exist: run npm run build`);
  return readPolyfill(file);
}
