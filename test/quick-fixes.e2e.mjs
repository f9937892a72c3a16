// When a file uses a name that it has not imported, an editor offers imports that TypeScript's
// language service finds. The service also offers a path that has types but no code, so each offer
// has to be run.

import assert from "node:assert/strict";
import fs from "node:fs";
import { createRequire } from "node:module";
import { outputOf } from "./support/commands.mjs";
import { projectWith } from "./support/project.mjs";
import { compilers } from "./support/tools.mjs";

// TypeScript 7 is left out, because it has no such API.
const versions = Object.keys(compilers).filter((version) => version !== "7");
const cannotFindName = 2304;

const loader = `import "math-clamp"; import "math-clamp/implementation";
  import "math-clamp/polyfill"; import "math-clamp/shim";`;

const serviceFor = (ts, options, files) =>
  ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => ({ ...options, noLib: true, types: [] }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => files,
    getScriptVersion: () => "1",
    getScriptSnapshot: (file) => ts.ScriptSnapshot.fromString(fs.readFileSync(file, "utf8")),
  });

/** Returns the text of each import that is offered for the name at the start of the last file. */
const importsOffered = (ts, options, files, name) =>
  serviceFor(ts, options, files)
    .getCodeFixesAtPosition(files.at(-1), 0, name.length, [cannotFindName], {}, {})
    .filter(({ fixName }) => fixName === "import")
    .map(({ changes }) => changes[0].textChanges[0].newText);

/** Returns the exports that are offered as completions of the word at the start of the last file. */
const exportsCompleting = (ts, options, files, word) =>
  serviceFor(ts, options, files)
    .getCompletionsAtPosition(files.at(-1), word.length, {
      includeCompletionsForModuleExports: true,
    })
    .entries.flatMap(({ name, source }) => (source ? name : []));

describe("each import that an editor offers", () => {
  let cwd;
  const both = `import "./loader.mjs"; import "./loader.cjs";`;
  before(
    () => (cwd = projectWith({ "loader.mts": loader, "loader.cts": loader, "both.mts": both })),
  );

  // Under node16, a .cts file is offered nothing if only an .mts file has loaded the package.
  for (const [moduleResolution, module, loading, asking] of [
    ["node16", "node16", "loader.mts", "asker.mts"],
    ["node16", "node16", "loader.cts", "asker.mts"],
    ["node16", "node16", "loader.cts", "asker.cts"],
    ["node16", "node16", "both.mts", "asker.cts"],
    ["node10", "commonjs", "loader.cts", "asker.cts"],
  ]) {
    for (const version of versions) {
      const ts = createRequire(import.meta.url)(compilers[version]);
      const { options } = ts.convertCompilerOptionsFromJson({ module, moduleResolution }, ".");
      const place = `${asking} beside ${loading}, with TypeScript ${version} and ${moduleResolution}`;

      it(`completes "cla" and not "int", in ${place}`, () => {
        const completionsOf = (word) => {
          fs.writeFileSync(`${cwd}/${asking}`, `${word}; export {};`);
          return exportsCompleting(ts, options, [`${cwd}/${loading}`, `${cwd}/${asking}`], word);
        };
        assert(completionsOf("cla").includes("clamp"));
        assert.deepEqual(completionsOf("int"), []);
      });

      it(`loads, in ${place}`, () => {
        const files = [`${cwd}/${loading}`, `${cwd}/${asking}`];
        const compiled = asking.replace(/ts$/, "js");
        const emit = {
          module: compiled.endsWith(".mjs") ? "es2020" : "commonjs",
          esModuleInterop: true,
        };
        for (const name of ["clamp", "getPolyfill", "shim"]) {
          fs.writeFileSync(`${cwd}/${asking}`, `${name}; export {};`);
          const offers = importsOffered(ts, options, files, name);
          assert.notDeepEqual(offers, [], `nothing is offered for ${name}`);
          for (const offer of offers) {
            assert.doesNotMatch(offer, /internal/);
            const program = `${offer} console.log(typeof ${name});`;
            fs.writeFileSync(`${cwd}/${compiled}`, ts.transpile(program, emit));
            assert.equal(outputOf("node", [compiled], { cwd }), "function", offer);
          }
        }
      });
    }
  }
});
