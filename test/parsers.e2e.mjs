import assert from "node:assert/strict";
import { Linter } from "eslint";
import plugin from "math-clamp/eslint-plugin";
import typescript from "typescript-eslint";
import { accepted } from "../eslint-plugin/test/support.mjs";
import { requireTool } from "./support/tools.mjs";

const broken = "Math.min(0, Math.max(9, a))";

// In each case, % stands for a hand-written clamp, and @ marks where the suggestion puts its import. A
// second item lists the rules that still report afterwards.
// prettier-ignore
const cases = {
  svelte: [
    ["<script>@const b = %;</script>"],
    ["<p>{%}</p>\n<script>\n@let a = 1;</script>"],
    [`<script module>let a;</script><script>@const b = %;</script>`],
    [`<script>let a;</script><script module>@const b = %;</script>`],
    [`<!-- Doc --><script>\n@/** Doc */\nconst b = %;</script>`],
    [`<script module>let a;</script><script>// A header\n\n@const b = %;</script>`],
    [`<script>@let a;</script><p onclick={() => { const b = %; }}></p>`],
    [`<script>@let all;</script>{#each all as a}{@const b = %}{b}{/each}`],
    ["{#snippet row(s)}{s.slice(0, 2)}{row(s, 1)}{/snippet}"],
    ["{#await p then { a }}{a(1, 2)}{:catch e}{e.f(1, 2)}{/await}<A let:b>{b(1, 2)}</A>"],
    ["<script>$: c = a(1, 2); $s.f(c, 2); c(1, 2)</script>{#if c}{@const { d } = c}{d(1, 2)}{/if}"],
    [`{#each all as Math}{${broken}}{/each}`],
    [`<p>{${broken}}</p>`, ["no-broken-clamp"]],
    ["<p>{Math.max(0, Math.min(1, a / 2))}</p>", ["prefer-math-clamp"]],
  ],
  vue: [
    ["<template><p /></template>\n<script setup>\n@const b = %;</script>"],
    [`<script>@export default { f: (a) => % };</script>`],
    [`<!-- Doc --><script setup>\n@/** Doc */\nconst b = %;</script>`],
    [`<template><p /></template><script setup>// Copyright\n@const b = %;</script>`],
    [`<script setup>${broken}</script>`, ["no-broken-clamp"]],
    [`<template><p :a="${broken}" /></template>`],
  ],
};

for (const [extension, rows] of Object.entries(cases)) {
  const parser = requireTool(`${extension}-eslint-parser`);

  for (const [lang, parserOptions] of [
    ["", {}],
    [` lang="ts"`, { parser: typescript.parser }],
  ]) {
    const lint = (code) => {
      const languageOptions = { parser, parserOptions };
      const config = [plugin.configs.plainImport, { files: [`*.${extension}`], languageOptions }];
      const verify = (text) => new Linter().verify(text, config, `A.${extension}`);
      const output = accepted(
        code,
        verify(code).find(({ messageId }) => messageId === "exact"),
      );
      return [
        output,
        verify(output).map(({ ruleId, message }) => ruleId?.split("/")[1] ?? message),
      ];
    };

    describe(`the rules in a .${extension} file with <script${lang}>`, () => {
      for (const [row, reports = []] of rows) {
        it(row, () => {
          const code = row.replaceAll("<script", `<script${lang}`);
          const write = (clamp, line) => code.replace("%", clamp).replace(/(?<!\{)@/, line);
          assert.deepEqual(lint(write("Math.max(0, Math.min(1, a / 2))", "")), [
            write("clamp(a / 2, 0, 1)", `import { clamp } from "math-clamp";\n`),
            reports,
          ]);
        });
      }

      it("leave the name clamp to the markup that uses it", () => {
        const markup = { svelte: "{clamp}", vue: "<template>{{ clamp }}</template>" }[extension];
        const [output] = lint(`<script${lang}>Math.max(0, Math.min(1, +a))</script>${markup}`);
        assert.match(output, /mathClamp\(\+a, 0, 1\)/);
      });
    });
  }
}

// Babel 7's parser, which runs on Node 20, needs ESLint 9.
it("a Flow cast keeps its parentheses in the suggestions of both rules", () => {
  const parserOptions = {
    requireConfigFile: false,
    babelOptions: { parserOpts: { plugins: ["flow"] } },
  };
  const languageOptions = { parser: requireTool("@babel/eslint-parser"), parserOptions };
  const linter = new (requireTool("eslint9").Linter)();
  for (const code of ["Math.max(0, Math.min(1, (x: any)))", "Math.clamp(0, 1, (x: any))"]) {
    const [{ suggestions }] = linter.verify(code, [
      plugin.configs.recommended,
      { languageOptions },
    ]);
    assert.match(suggestions[0].fix.text, /^(Math\.clamp\()?\(x: any\), 0, /);
  }
});
