// Builds the ESLint plugin. The libraries that the plugin uses are bundled into it, so that the
// package has no dependencies.

import fs from "node:fs";
import esbuild from "esbuild";
import ts from "typescript";
import { fromRoot, readFromDisk, root } from "../paths.ts";
import type { Files } from "./files.ts";

const entry = "eslint-plugin/src/index.ts";

/** Returns comments with the licence of each npm package that went into the bundle. */
function licenceNotices(bundledFiles: string[]): string {
  const folders = bundledFiles.flatMap(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].map((folder) => {
    const licence = fs.readFileSync(fromRoot(folder, "LICENSE"), "utf8");
    return `/*! This file includes ${folder.replace(/^.*node_modules\//, "")}:\n\n${licence}*/\n`;
  });
  return notices.join("\n");
}

export async function buildEslintPlugin(): Promise<Files> {
  const { outputFiles, metafile } = await esbuild.build({
    stdin: { contents: `import it from "./${entry}"; module.exports = it;`, resolveDir: root },
    // This footer never runs. Node finds the named exports of a CommonJS file by scanning its
    // source, and needs to see these names for `import { configs }` to work.
    footer: { js: "0 && (module.exports = { meta, rules, configs });\n" },
    absWorkingDir: root,
    bundle: true,
    platform: "node",
    target: "node18",
    // This keeps the tarball small. Names stay, and lines stay short, so a stack trace is readable.
    minifyWhitespace: true,
    lineLimit: 120,
    metafile: true,
    write: false,
  });
  const bundle = outputFiles.map(({ text }) => text).join("");
  const types = ts.transpileDeclaration(readFromDisk(entry), {}).outputText;
  return {
    "eslint-plugin.js": bundle + licenceNotices(Object.keys(metafile.inputs)),
    "eslint-plugin.d.ts": types.replace("export default ", "export = "),
  };
}
