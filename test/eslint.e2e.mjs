import assert from "node:assert/strict";
import fs from "node:fs";
import { accepted, unit } from "../eslint-plugin/test/support.mjs";
import { fromRoot, readFromDisk } from "../scripts/paths.ts";
import { outputOf, run } from "./support/commands.mjs";
import { folderWith, replaced } from "./support/files.mjs";
import { tarball } from "./support/project.mjs";
import { tool } from "./support/tools.mjs";

const versions = {
  "9.0": tool("eslint9.0"),
  9: tool("eslint9"),
  10: fromRoot("node_modules/eslint"),
};

const typescriptEslint = JSON.stringify(fromRoot("node_modules/typescript-eslint/dist/index.js"));
const configs = `[
  plugin.configs.recommended,
  // ESLint refuses this unless it is the very object that the config above holds.
  { plugins: { "math-clamp": plugin } },
  { files: ["*.cjs"], ...plugin.configs.plainImport },
  { files: ["*.ts"], languageOptions: { parser: typescript.parser, parserOptions: { project: true } } },
]`;
const setUp = {
  "package.json": `{ "private": true }`,
  "tsconfig.json": `{ "compilerOptions": { "strict": true }, "files": ["typed.ts"] }`,
  "import.config.mjs": `import plugin from "math-clamp/eslint-plugin";
    import typescript from ${typescriptEslint}; export default ${configs};`,
  "require.config.cjs": `const plugin = require("math-clamp/eslint-plugin");
    const typescript = require(${typescriptEslint}); module.exports = ${configs};`,
};

// Each file has its text before and after the suggestion is accepted.
const sources = {
  "broken.js": ["Math.min(0, Math.max(255, x));", "Math.min(255, Math.max(0, x));"],
  "saved on Windows.cjs": [
    `\uFEFF"use strict";\r\nMath.max(0, Math.min(1, +x));\r\n`,
    `"use strict";\r\nconst { clamp } = require("math-clamp");\r\nclamp(+x, 0, 1);\r\n`,
  ],
  "typed.ts": [
    `import "math-clamp/auto"; (a: number) => Math.max(0, Math.min(1, a));`,
    `import "math-clamp/auto"; (a: number) => Math.clamp(a, 0, 1);`,
  ],
};

const typesTest = `import type { ESLint, Linter } from "eslint";
import plugin from "math-clamp/eslint-plugin";
export const asPlugin: ESLint.Plugin = plugin;
export const config: Linter.Config[] = [plugin.configs.plainImport, plugin.configs.recommended];
// @ts-expect-error
plugin.configs.all;`;

describe("the ESLint plugin, installed from the tarball by pnpm", function () {
  this.timeout(600_000);
  let cwd;
  before(() => {
    cwd = folderWith(setUp);
    outputOf(tool(".bin/pnpm"), ["add", "--store-dir", folderWith(), tarball], { cwd });
  });

  /** Runs a linter on these files, and returns its exit status and output, and the files' texts. */
  function lint(files, command, ...args) {
    const names = Object.keys(files);
    for (const name of names) fs.writeFileSync(`${cwd}/${name}`, files[name][0]);
    const result = run(command, [...args, ...names], { cwd });
    return { ...result, texts: names.map((name) => fs.readFileSync(`${cwd}/${name}`, "utf8")) };
  }
  const textsBefore = (files) => Object.values(files).map(([before]) => before);
  const textsAfter = (files) => Object.values(files).map(([before, after = before]) => after);

  for (const [version, eslint] of Object.entries(versions)) {
    for (const config of ["import.config.mjs", "require.config.cjs"]) {
      it(`suggests, and fixes nothing, on ESLint ${version} with ${config}`, () => {
        const args = [`${eslint}/bin/eslint.js`, "--config", config, "--format", "json", "--fix"];
        const { status, stdout, stderr, texts } = lint(sources, "node", ...args);
        assert.deepEqual([status, texts], [1, textsBefore(sources)], stderr);
        const reports = JSON.parse(stdout).flatMap(({ messages }) => messages);
        assert.deepEqual(
          reports.map(({ messageId }) => messageId),
          ["noRoom", "exact", "exact"],
        );
        // ESLint counts positions from after a byte-order mark.
        const rewritten = texts.map((text, i) => accepted(text.replace("\uFEFF", ""), reports[i]));
        assert.deepEqual(rewritten, textsAfter(sources));
      });
    }
  }

  const [, printed] = /## oxlint.*?```json\n(.*?)```/s.exec(readFromDisk("docs/eslint-plugin.md"));
  const oxlint = tool(".bin/oxlint");

  for (const options of ["", `, { "installed": false }`]) {
    it(`reports, and fixes nothing, under oxlint with ["warn"${options}]`, () => {
      fs.writeFileSync(`${cwd}/.oxlintrc.json`, replaced(printed, `, { "import": true }`, options));
      const files = {
        "loaded.mjs": [`import "math-clamp/auto"; ${unit};`],
        "not-loaded.mjs": [`${unit};`],
        "broken.mjs": ["Math.clamp(x, 9, 0);"],
      };
      const { status, stdout, texts } = lint(files, oxlint, "--format", "unix", "--fix");
      assert.deepEqual([status, texts], [1, textsBefore(files)]);
      assert.match(stdout, /^broken\.mjs.*Error\/math-clamp\(no-broken-clamp\)/m);
      assert.match(stdout, /^loaded\.mjs.*Use `Math\.clamp` instead/m);
      assert.match(stdout, /^not-loaded\.mjs.*would need `import "math-clamp\/auto"`/m);
    });
  }

  for (const [what, config] of Object.entries({
    printed,
    "printed, plus the installed setting,": JSON.stringify({
      ...JSON.parse(printed),
      settings: { "math-clamp": { installed: false } },
    }),
    extending: `{ "extends": ["./shared.json"] }`,
  })) {
    it(`suggests the import that each file needs under oxlint, with the ${what} config`, () => {
      fs.writeFileSync(`${cwd}/shared.json`, printed);
      fs.writeFileSync(`${cwd}/.oxlintrc.json`, config);
      const line = `import { clamp } from "math-clamp";\n`;
      const files = {
        "a.mjs": [`/** Doc */\nf(${unit});`, `${line}/** Doc */\nf(clamp(+x, 0, 1));`],
        "b.cjs": [
          `'use strict'\nf(${unit})`,
          `'use strict'\nconst { clamp } = require('math-clamp')\nf(clamp(+x, 0, 1))`,
        ],
        "c.mjs": [`page.evaluate(() => ${unit});`],
        "class.ts": [
          `// (c) A\n@sealed export class A { a = ${unit} } f();`,
          `// (c) A\n${line}@sealed export class A { a = clamp(+x, 0, 1) } f();`,
        ],
      };
      const { status, texts } = lint(files, oxlint, "--fix");
      assert.deepEqual([status, texts], [0, textsBefore(files)]);
      assert.deepEqual(lint(files, oxlint, "--fix-suggestions").texts, textsAfter(files));
    });
  }

  // ESLint 9.0 has no types of its own.
  for (const version of [9, 10]) {
    for (const compiler of ["typescript5", "typescript"]) {
      it(`has types that suit ESLint ${version}, with ${compiler}`, () => {
        fs.rmSync(`${cwd}/node_modules/eslint`, { force: true });
        fs.symlinkSync(versions[version], `${cwd}/node_modules/eslint`);
        const files = ["config.mts", "config.cts"];
        for (const file of files) fs.writeFileSync(`${cwd}/${file}`, typesTest);
        const compilerOptions = { strict: true, noEmit: true, module: "nodenext" };
        fs.writeFileSync(`${cwd}/types.json`, JSON.stringify({ compilerOptions, files }));
        outputOf(tool(`${compiler}/bin/tsc`), ["--project", "types.json"], { cwd });
      });
    }
  }
});
