// test/embedded-scripts.e2e.mjs tries the real tools that cut scripts out of other files.

import assert from "node:assert/strict";
import { Linter } from "eslint";
import plugin from "math-clamp/eslint-plugin";
import { unit } from "./support.mjs";

/** Makes a config in which a processor hands on the whole of a file as one block with this name. */
const cutting = (extension, filename) => ({
  files: [`**/*.${extension}`],
  processor: {
    supportsAutofix: true,
    preprocess: (text) => [{ text, filename }],
    postprocess: (lists) => lists.flat(),
  },
});

/** Lints a file with one report from each rule, and counts the suggestions of each report. */
const suggestionsIn = (filename, processors) =>
  new Linter()
    .verify(
      `${unit}; Math.clamp(x, 9, 0);`,
      [plugin.configs.recommended, { files: ["**/?*"] }, ...processors],
      { filename, filterCodeBlock: () => true },
    )
    .map(({ suggestions = [] }) => suggestions.length);

// prettier-ignore
const safe = [
  ...["a.js", "a.mjs", "a.cjs", "a.jsx", "a.ts", "a.mts", "a.cts", "a.tsx", "a.svelte.ts", "a.html/b.js", "bin/tool", "<text>"].map((name) => [name]),
  ["a.md", cutting("md", "0.js")],
  ["a.md", cutting("md", "src/b.js")],
  ["a.mdx", cutting("mdx", "0.tsx")],
];
// prettier-ignore
const unsafe = [
  // Here no component's own parser has run.
  ...["a.html", "a.php", "a.js.erb", "a.md", "a.vue", "a.svelte", "a.astro"].map((name) => [name]),
  ["a.astro", cutting("astro", "1.ts")],
  ["a.js", cutting("js", "0.ts")],
  ["a.md", cutting("md", "0.html")],
  ["a.md", cutting("md", "0.astro"), cutting("astro", "1.ts")],
];

for (const [what, cases, expected] of [
  ["suggest", safe, [1, 1]],
  ["only report", unsafe, [0, 0]],
]) {
  describe(`both rules ${what} in`, () => {
    for (const [filename, ...processors] of cases) {
      const blocks = processors.map(({ processor }) => processor.preprocess()[0].filename);
      it([filename, ...blocks].join(", cut into "), () =>
        assert.deepEqual(suggestionsIn(filename, processors), expected),
      );
    }
  });
}
