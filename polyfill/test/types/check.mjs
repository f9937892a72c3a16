import fs from "node:fs";
import { outputOf } from "../../../test/support/commands.mjs";

/** Each is a program of its own, because a global declaration would reach all the others. */
export const typeTests = ["auto", "merged", "plain", "ordered"];

/** Compiles one of them, under this extension, in a project that has the package installed. */
export function checkTypes(cwd, tsc, name, extension, options) {
  const file = `${name}.${extension}`;
  fs.copyFileSync(new URL(`${name}.ts`, import.meta.url), `${cwd}/${file}`);
  outputOf(tsc, ["--strict", "--noEmit", "--target", "es2020", ...options, file], { cwd });
}
