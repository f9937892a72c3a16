import fs from "node:fs";
import { readFromDisk } from "../../scripts/paths.ts";
import { folderInCheckout } from "./files.mjs";

const [recipe] = readFromDisk("docs/eslint-plugin.md").match(/\/\/ apply\.mjs\n.*?(?=```)/s);

/** Creates a project with an ESLint config, the manual's apply.mjs and these files. It has src/. */
export function projectWithRecipe(config, files) {
  const cwd = folderInCheckout();
  fs.mkdirSync(`${cwd}/src`);
  const all = { "eslint.config.mjs": config, "apply.mjs": recipe, ...files };
  for (const [name, text] of Object.entries(all)) fs.writeFileSync(`${cwd}/${name}`, text);
  return cwd;
}
