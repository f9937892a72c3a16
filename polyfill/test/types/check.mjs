import fs from "node:fs";
import { outputOf } from "../../../test/support/commands.mjs";

/** Each file is compiled on its own, because a global declaration in one would affect the others. */
export const typeTests = ["auto", "merged", "plain", "ordered"];

/** Options for tsc. Leaving out the DOM's types, and not checking the rest of lib, saves seconds. */
export const strictCheck =
  "--strict --noEmit --target es2020 --lib es2020 --skipDefaultLibCheck".split(" ");

/** Compiles one of those files, under this extension, in a project that has the package installed. */
export function checkTypes(cwd, tsc, name, extension, options) {
  const file = `${name}.${extension}`;
  fs.copyFileSync(new URL(`${name}.ts`, import.meta.url), `${cwd}/${file}`);
  outputOf(tsc, [...strictCheck, ...options, file], { cwd });
}
