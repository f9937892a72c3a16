// Installs and reads the corpus: real npm packages on which the ESLint plugin is tried.

import fs from "node:fs";
import path from "node:path";
import { fromRoot, withSlashes } from "../paths.ts";
import { installSidePackages } from "../side-packages.ts";

const folder = fromRoot("scripts/corpus/packages");

/** The files to lint in each package. Each pattern selects only one copy of the package's code. */
const sources: Record<string, RegExp> = {
  three: /^(src|examples\/jsm)\/.*\.js$/,
  "monaco-editor": /^esm\/vs\/(base|editor|platform)\/.*\.js$/,
  "maplibre-gl": /^src\/.*(?<!\.d)\.ts$/,
  "pixi.js": /^lib\/.*\.mjs$/,
  konva: /^lib\/.*\.js$/,
};

export interface Package {
  name: string;
  version: string;
  files: { name: string; text: string }[];
}

export function* readCorpus(): Generator<Package> {
  installSidePackages(folder);
  for (const [name, pattern] of Object.entries(sources)) {
    const home = path.join(folder, "node_modules", name);
    const read = (file: string): string => fs.readFileSync(path.join(home, file), "utf8");
    const files = fs
      .readdirSync(home, { recursive: true, encoding: "utf8" })
      .map(withSlashes)
      .filter((file) => pattern.test(file))
      .sort()
      .map((file) => ({ name: `${name}/${file}`, text: read(file) }));
    yield { name, version: JSON.parse(read("package.json")).version, files };
  }
}
