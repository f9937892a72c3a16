import assert from "node:assert/strict";
import fs from "node:fs";
import { unit } from "../eslint-plugin/test/support.mjs";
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

const sources = {
  "broken.js": ["Math.min(0, Math.max(255, x));", "Math.min(0, Math.max(255, x));"],
  "saved on Windows.cjs": [
    `\uFEFF"use strict";\r\nMath.max(0, Math.min(1, +x));\r\nMath.min(Math.max(+y, 2), 3);\r\n`,
    `\uFEFF"use strict";\r\nconst { clamp } = require("math-clamp");\r\nclamp(+x, 0, 1);\r\nclamp(+y, 2, 3);\r\n`,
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

  /**
   * Runs a linter with --fix, and returns its exit status and output. `files` maps each name to the
   * file's text before and, if the fix should change it, after.
   */
  function assertFixes(files, command, ...args) {
    const entries = Object.entries(files);
    for (const [name, [before]] of entries) fs.writeFileSync(`${cwd}/${name}`, before);
    const result = run(command, [...args, "--fix", ...Object.keys(files)], { cwd });
    for (const [name, [before, after = before]] of entries) {
      assert.equal(fs.readFileSync(`${cwd}/${name}`, "utf8"), after, result.stderr || undefined);
    }
    return result;
  }

  for (const [version, eslint] of Object.entries(versions)) {
    for (const config of ["import.config.mjs", "require.config.cjs"]) {
      it(`reports and fixes on ESLint ${version} with ${config}`, () => {
        const args = [`${eslint}/bin/eslint.js`, "--config", config, "--format", "json"];
        const { status, stdout, stderr } = assertFixes(sources, "node", ...args);
        assert.equal(status, 1, stderr);
        assert.deepEqual(
          JSON.parse(stdout).flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId)),
          ["math-clamp/no-broken-clamp"],
        );
      });
    }
  }

  const [, printed] = /## oxlint.*?```json\n(.*?)```/s.exec(readFromDisk("docs/eslint-plugin.md"));
  const forAuto = replaced(printed, `"import": true`, `"installed": false`);
  const extending = `{ "extends": ["./shared.json"] }`;
  const withNewSeverity = (config) =>
    JSON.stringify({
      ...JSON.parse(config),
      overrides: [{ files: ["*.mjs"], rules: { "math-clamp/prefer-math-clamp": "error" } }],
    });

  for (const [what, config] of Object.entries({
    "the config for auto in docs/eslint-plugin.md": forAuto,
    "a config that extends that one": extending,
    "an override that sets the severity again": withNewSeverity(forAuto),
    "such an override of the config for the plain import": withNewSeverity(printed),
  })) {
    it(`works under oxlint with ${what}`, () => {
      fs.writeFileSync(`${cwd}/shared.json`, forAuto);
      fs.writeFileSync(`${cwd}/.oxlintrc.json`, config);
      const files = {
        "loaded.mjs": [
          `import "math-clamp/auto"; ${unit};`,
          `import "math-clamp/auto"; Math.clamp(+x, 0, 1);`,
        ],
        "not-loaded.mjs": [`${unit};`],
        "broken.mjs": ["Math.clamp(x, 9, 0);"],
      };
      const { status, stdout } = assertFixes(files, tool(".bin/oxlint"), "--format", "unix");
      assert.equal(status, 1);
      assert.match(stdout, /^broken\.mjs.*Error\/math-clamp\(no-broken-clamp\)/m);
      assert.match(stdout, /^not-loaded\.mjs.*would need `import "math-clamp\/auto"`/m);
    });
  }

  for (const [what, config] of Object.entries({ printed, extending })) {
    it(`imports as each file needs under oxlint, with the ${what} config`, () => {
      fs.writeFileSync(`${cwd}/shared.json`, printed);
      fs.writeFileSync(`${cwd}/.oxlintrc.json`, config);
      const line = `import { clamp } from "math-clamp";\n`;
      const files = {
        "a.mjs": [`/** Doc */\n${unit};`, `${line}/** Doc */\nclamp(+x, 0, 1);`],
        "b.cjs": [`${unit};`, `const { clamp } = require("math-clamp");\nclamp(+x, 0, 1);`],
        "c.mjs": [`page.evaluate(() => ${unit});`],
        "class.ts": [
          `// (c) A\n@sealed export class A { a = ${unit} }`,
          `// (c) A\n${line}@sealed export class A { a = clamp(+x, 0, 1) }`,
        ],
      };
      const { status, stdout } = assertFixes(files, tool(".bin/oxlint"));
      assert.equal(status, 0, stdout);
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
