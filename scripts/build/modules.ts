import path from "node:path";
import ts from "typescript";
import { fromRoot, root } from "../paths.ts";
import type { Files } from "./files.ts";

const sourceFolder = fromRoot("polyfill/src");

function compile(folder: string, options: ts.CompilerOptions): Files {
  const sources = ts.sys.readDirectory(sourceFolder, [".ts"]);
  const program = ts.createProgram(sources, {
    strict: true,
    target: ts.ScriptTarget.ES2015,
    lib: ["lib.es2020.d.ts"],
    types: [],
    skipLibCheck: true,
    ...options,
  });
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
  const files: Files = {};
  program.emit(undefined, (name, text) => (files[`${folder}/${path.basename(name)}`] = text));
  return files;
}

/** CommonJS with the types for run times, and ES modules for bundlers. */
export function buildModules(): Files {
  return {
    ...compile("dist/cjs", { module: ts.ModuleKind.CommonJS, declaration: true }),
    ...compile("dist/esm", { module: ts.ModuleKind.ES2015 }),
    // The nearest manifest decides both of these.
    "dist/esm/package.json": `${JSON.stringify({ type: "module", sideEffects: ["./auto.js"] })}\n`,
  };
}
