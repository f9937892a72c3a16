import fs from "node:fs";
import { outputOf } from "../../../test/support/commands.mjs";

/** Each file is compiled on its own, because a global declaration in one would affect the rest. */
export const typeTests = ["auto", "merged", "plain", "ordered"];

/**
 * These are options for tsc. They leave out the DOM's types and skip the check of the other lib
 * files, which saves seconds.
 */
export const strictCheck =
  "--strict --noEmit --target es2020 --lib es2020 --skipDefaultLibCheck".split(" ");

/**
 * Copies one of `typeTests` into the project `cwd` under this extension, and compiles it there. The
 * project must have the package installed.
 */
export function checkTypes(cwd, tsc, name, extension, options) {
  const file = `${name}.${extension}`;
  fs.copyFileSync(new URL(`${name}.ts`, import.meta.url), `${cwd}/${file}`);
  outputOf(tsc, [...strictCheck, ...options, file], { cwd });
}
