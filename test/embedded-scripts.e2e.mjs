// Runs the manual's apply.mjs with the real tools that cut a script out of another kind of file.

import assert from "node:assert/strict";
import fs from "node:fs";
import { fromRoot } from "../scripts/paths.ts";
import { outputOf } from "./support/commands.mjs";
import { projectWithRecipe } from "./support/recipe.mjs";
import { requireTool } from "./support/tools.mjs";

const script = `
    // The new import follows the first one.
    import "./a.js";
    const text = \`two
      lines\`;
    export const half = (a) => Math.max(0, Math.min(1, a / 2));
    export const broken = (a) => Math.min(0, Math.max(9, a));
`;
const rewritten = script
  .replace("const text", `import { clamp } from "math-clamp";\n    const text`)
  .replace("Math.max(0, Math.min(1, a / 2))", "clamp(a / 2, 0, 1)");
const element = `<script>${script}</script>\n`;

const markdown = (code) => `# A title\n\n~~~js${code}~~~\n`;

// Each tool has its config entries and some files. Each file has its text before the recipe, and
// its text afterwards if that differs.
const setUps = {
  "eslint-plugin-html": [
    `{ files: ["**/*.{html,vue}"], plugins: { html: tool }, settings: { "html/html-extensions": [".html", ".vue"] } }`,
    {
      "page.html": [`<!doctype html>\n<head>\n<title>A page</title>\n${element}</head>\n`],
      "Component.vue": [`<template><p /></template>\n${element}`],
      "module.js": [script, rewritten],
    },
  ],
  "eslint-plugin-astro": [
    `...tool.configs["flat/base"]`,
    {
      "Script.astro": [`<p>Text</p>\n${element}`],
      "Frontmatter.astro": [`---${script}---\n<p />\n`, `---${rewritten}---\n<p />\n`],
    },
  ],
  "@eslint/markdown": [
    `...tool.configs.processor`,
    { "page.md": [markdown(script), markdown(rewritten)] },
  ],
  "eslint-plugin-markdown": [
    `...tool.configs.recommended`,
    { "page.md": [markdown(script)], "module.js": [script, rewritten] },
  ],
};

for (const [tool, [entries, files]] of Object.entries(setUps)) {
  const config = `import mathClamp from "math-clamp/eslint-plugin";
    import tool from ${JSON.stringify(requireTool.resolve(tool))};
    export default [mathClamp.configs.plainImport, ${entries}];`;

  describe(`with ${tool}, the rules report`, () => {
    let cwd, results;
    before(() => {
      const sources = Object.entries(files).map(([name, [text]]) => [`src/${name}`, text]);
      cwd = projectWithRecipe(config, Object.fromEntries(sources));
      // As a warning, the broken clamp leaves the exit code at 0.
      const args = ["--format", "json", "--rule", "math-clamp/no-broken-clamp: warn", "src"];
      results = JSON.parse(outputOf(fromRoot("node_modules/.bin/eslint"), args, { cwd }));
      outputOf("node", ["apply.mjs"], { cwd });
    });

    for (const [name, [before, after]] of Object.entries(files)) {
      it(`in ${name}, and the recipe ${after ? "rewrites it" : "leaves it alone"}`, () => {
        assert.equal(fs.readFileSync(`${cwd}/src/${name}`, "utf8"), after ?? before);
        const { messages } = results.find(({ filePath }) => filePath.endsWith(name));
        assert.deepEqual(
          messages.map(({ messageId, suggestions }) => [messageId, !!suggestions]),
          ["exact", "noRoom"].map((messageId) => [messageId, !!after]),
        );
      });
    }
  });
}
