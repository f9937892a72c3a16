import fs from "node:fs";
import { outputOf } from "../../../test/support/commands.mjs";

/** Each file is compiled on its own, because a global declaration in one would affect the rest. */
export const typeTests = ["auto", "merged", "plain", "required", "ordered"];

/**
 * These are options for tsc. They leave out the DOM's types and skip the check of the other lib
 * files, which saves seconds.
 */
export const strictCheck =
  "--strict --noEmit --target es2020 --lib es2020 --skipDefaultLibCheck".split(" ");

/** Compiles a type test, under each extension, in a project that has the package installed. */
export function checkTypes(cwd, tsc, name, extensions, options) {
  const source = new URL(`${name}.ts`, import.meta.url);
  const files = extensions.map((extension) => `${name}.${extension}`);
  for (const file of files) fs.copyFileSync(source, `${cwd}/${file}`);
  outputOf(tsc, [...strictCheck, ...options, ...files], { cwd });
}
