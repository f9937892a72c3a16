import assert from "node:assert";
import path from "node:path";
import ts from "typescript";
import { root } from "../paths.ts";

/**
 * Type-checks and compiles the TypeScript files in a folder, in memory. Returns a function that
 * looks up an emitted file's text by its base name. `rewrite` edits each source file before the
 * compiler reads it.
 */
export function compile(
  folder: string,
  options: ts.CompilerOptions,
  rewrite: (source: string) => string = (source) => source,
): (name: string) => string {
  const sources = ts.sys.readDirectory(folder, [".ts"]);
  const settings = {
    strict: true,
    declaration: true,
    target: ts.ScriptTarget.ES2015,
    lib: ["lib.es2020.d.ts", "lib.es2022.array.d.ts"],
    types: [],
    skipLibCheck: true,
    ...options,
  };
  const host = ts.createCompilerHost(settings);
  host.readFile = (file) => {
    const text = ts.sys.readFile(file);
    return text && sources.includes(file) ? rewrite(text) : text;
  };
  const program = ts.createProgram(sources, settings, host);
  const errors = ts.getPreEmitDiagnostics(program);
  if (errors.length > 0) {
    throw new Error(
      ts.formatDiagnostics(errors, {
        getCanonicalFileName: (name) => name,
        getCurrentDirectory: () => root,
        getNewLine: () => "\n",
      }),
    );
  }
  const files: Record<string, string> = {};
  program.emit(undefined, (name, text) => (files[path.basename(name)] = text));
  return (name) => files[name] ?? assert.fail(`TypeScript emitted no ${name}`);
}
