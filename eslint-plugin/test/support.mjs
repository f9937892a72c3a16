import path from "node:path";
import typescript from "typescript-eslint";
import { folderWith } from "../../scripts/test-support.mjs";

export const untyped = { filename: "file.ts", languageOptions: { parser: typescript.parser } };

/** The file name and options that turn typed linting on. */
export function typed(compilerOptions = { strict: true }) {
  const tsconfigRootDir = folderWith({
    "file.ts": "",
    "tsconfig.json": JSON.stringify({ compilerOptions: { lib: ["es2020"], ...compilerOptions } }),
  });
  // Under CI the parser would otherwise read the file from disk.
  const parserOptions = {
    project: true,
    tsconfigRootDir,
    disallowAutomaticSingleRunInference: true,
  };
  return {
    filename: path.join(tsconfigRootDir, "file.ts"),
    languageOptions: { parser: typescript.parser, parserOptions },
  };
}
