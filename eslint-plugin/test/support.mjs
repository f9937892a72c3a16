import path from "node:path";
import typescript from "typescript-eslint";
import { folderWith } from "../../test/support/files.mjs";

export const untyped = { filename: "file.ts", languageOptions: { parser: typescript.parser } };

/** Creates a TypeScript project, and returns the file name and options for typed linting in it. */
export function typed(compilerOptions = { strict: true }, files = {}) {
  const tsconfigRootDir = folderWith({
    "file.ts": "",
    ...files,
    "tsconfig.json": JSON.stringify({ compilerOptions: { lib: ["es2020"], ...compilerOptions } }),
  });
  // When CI is set, the parser would infer a single run and read the file from disk.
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

/** This clamp can be rewritten with no change in behaviour. */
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

/** Makes a case that gets neither a fix nor a suggestion. `advice` is the rest of its message. */
export const onlyReported = (code, advice, options) => ({
  code,
  errors: [{ message: `This clamp is written by hand. ${advice}`, suggestions: [] }],
  ...options,
});

/** Works like `suggested`, but also checks the suggestion's description, which lists every risk. */
export const suggestedAs = (code, output, message, desc) => ({
  code,
  errors: [{ message, suggestions: [{ desc, output }] }],
});
