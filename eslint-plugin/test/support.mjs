import path from "node:path";
import typescript from "typescript-eslint";
import { folderWith } from "../../test/support/files.mjs";

export const untyped = { filename: "file.ts", languageOptions: { parser: typescript.parser } };

/** The file name and options that turn typed linting on. */
export function typed(compilerOptions = { strict: true }, files = {}) {
  const tsconfigRootDir = folderWith({
    "file.ts": "",
    ...files,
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

/** A clamp whose rewrite is exact. */
export const unit = "Math.max(0, Math.min(1, +x))";

export const fixed = (code, output, options) => ({
  code,
  output,
  errors: [{ messageId: "exact" }],
  ...options,
});

export const suggested = (code, output, risk, options) => ({
  code,
  errors: [{ message: risk, suggestions: [{ messageId: "rewrite", output }] }],
  ...options,
});

export const onlyReported = (code, options) => ({
  code,
  errors: [{ message: /^This clamp is written by hand/, suggestions: [] }],
  ...options,
});

/** Like `suggested`, but with the exact description of the suggestion, which lists every risk. */
export const suggestedAs = (code, output, message, desc) => ({
  code,
  errors: [{ message, suggestions: [{ desc, output }] }],
});
