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

/** The rule knows of no risk in rewriting this clamp. */
export const unit = "Math.max(0, Math.min(1, +x))";

/** Returns the code after the suggestion of a report, if it has one, is accepted. */
export function accepted(code, report) {
  const { range: [start, end] = [0, 0], text = "" } = report?.suggestions?.[0].fix ?? {};
  return code.slice(0, start) + text + code.slice(end);
}

// RuleTester fails a case that has no `output` of its own if the rule offers an autofix.
export const exact = (code, output, options) => ({
  code,
  errors: [{ messageId: "exact", suggestions: [{ messageId: "use", output }] }],
  ...options,
});

export const suggested = (code, output, risk, options) => ({
  code,
  errors: [{ message: risk, suggestions: [{ messageId: "useDespiteRisks", output }] }],
  ...options,
});

/** Makes a case that gets no suggestion. `advice` is the rest of its message. */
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
