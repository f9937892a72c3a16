// Tests how prefer-math-clamp makes sure that the function which a rewrite calls will exist at run
// time. In each case, % stands for a hand-written clamp.

import assert from "node:assert/strict";
import { Linter, RuleTester } from "eslint";
import plugin from "math-clamp/eslint-plugin";
import { fromRoot } from "../../scripts/paths.ts";
import { accepted, exact, onlyReported, suggested, typed, unit, untyped } from "./support.mjs";

const rule = plugin.rules["prefer-math-clamp"];
const [before, after] = [unit, "Math.clamp(+x, 0, 1)"].map((it) => (code) => code.replace("%", it));

/** Jest and Vitest move these calls above the imports. */
// prettier-ignore
const hoistedCalls = [
  `jest.mock("./g", () => ({ f: (x) => % }))`, `import { jest as j } from "@jest/globals"; j.mock("./g", () => (x) => %)`,
  `vi.mock("./g", () => (x) => %)`, `const f = vi.hoisted(() => (x) => %)`, `import { vi as v } from "vitest"; v.hoisted(() => %)`,
  `import * as all from "vitest"; all.vi.mock("./g", () => %)`, `jest.mock("./a").mock("./g", () => (x) => %)`,
  `jest.enableAutomock().unmock("./a").mock("./g", () => %).unmock("./b")`, `const { mock } = jest; mock("./g", () => %)`,
  `vitest.hoisted(() => %)`, `import { vitest } from "vitest"; vitest.mock("./g", () => %)`,
];
const whenHoisted = "fail if the test runner moves this code above the file's imports";

const known = (code, options) => exact(before(code), after(code), options);
const unknown = (code, options) =>
  suggested(
    before(code),
    after(code),
    /would need `import "math-clamp\/auto"` in this file, or .*`installed`.* a single entry.* framework.*`plainImport`.*`import` option/,
    options,
  );
const option = (installed) => ({ options: [{ installed }] });
const setting = (installed) => ({ settings: { "math-clamp": { installed } } });
const declaring = (source) => typed({ strict: true }, { "setup.ts": source });

// prettier-ignore
new RuleTester().run("prefer-math-clamp, with no option", rule, {
  valid: [],
  invalid: [
    unknown("export const f = (x) => %"),
    unknown(`import "math-clamp"; %`),
    unknown(`import type {} from "math-clamp/auto"; %`, untyped),
    unknown(`if (a) require("math-clamp/auto"); %`),
    unknown(`%; require("math-clamp/auto")`),
    unknown(`f(); require("math-clamp/auto"); function f() { % }`),
    unknown(`%; import "math-clamp/auto"`, untyped),
    unknown("%", declaring("interface Math { clamp(min: number, max: number, x: number): number }")),
    unknown("%", declaring(`import ${JSON.stringify(fromRoot("auto"))};`)),
    unknown("%", { settings: { "math-clamp": null } }),
    known("%", setting(true)),
    // The option outranks the setting.
    known("%", option(true)),
    unknown("%", { ...option(false), ...setting(true) }),
    known(`import "math-clamp/auto"; %`, option(false)),
    // The file's import comes too late for hoisted code, but a polyfill that is installed does not.
    ...hoistedCalls.flatMap((call) => [call, `import "math-clamp/auto"; ${call}`]).flatMap((code) => [
      suggested(before(code), after(code), RegExp(`would ${whenHoisted}\\.$`)),
      ...[option(true), setting(true)].map((it) => known(code, it)),
    ]),
    known(`import "math-clamp/auto"; vi.doMock("./g", () => %)`),
    known(`import "math-clamp/auto"; %`),
    known(`%; import "math-clamp/dist/math-clamp.min.js"`),
    known(`f(); require("math-clamp/auto"); %`),
    known(`const a = require("a"); require("math-clamp/auto"); function f() { % }`),
  ],
});

const importing = { options: [{ import: true }] };
const statements = {
  import: `import { clamp } from "math-clamp";`,
  require: `const { clamp } = require("math-clamp");`,
  equals: `import clamp = require("math-clamp");`,
};

/**
 * Makes a case in which the rewrite adds an import. A marker such as `<import\n>` in the code shows
 * where the statement goes, which of `statements` it is, and on which side its newline goes. Each
 * case gets a last line that shows that the file uses semicolons.
 */
const added = (code, options) =>
  exact(
    before(`${code}\nend;`.replace(/<\s*(import|require|equals)\s*>/, "")),
    `${code}\nend;`
      .replace(/<(\s*)(import|require|equals)(\s*)>/, (_, a, kind, b) => a + statements[kind] + b)
      .replace("%", "clamp(+x, 0, 1)"),
    { ...importing, ...options },
  );
const reused = (code, name) =>
  exact(before(code), code.replace("%", `${name}(+x, 0, 1)`), importing);
const refused = (code, options) =>
  onlyReported(before(code), "Use math-clamp's `clamp` instead.", { ...importing, ...options });
const warned = (code, risk, options) =>
  onlyReported(before(code), `Using math-clamp's \`clamp\` would ${risk}.`, {
    ...importing,
    ...options,
  });
const whenSent = "fail if this function is sent elsewhere to run, without the file's imports";
const named = (filename) => ({ ...(/ts$/.test(filename) && untyped), filename });

// prettier-ignore
new RuleTester().run("prefer-math-clamp, with { import: true }", rule, {
  valid: [],
  invalid: [
    // The import uses the file's module syntax. A file that may not be a module gets no rewrite.
    added(`<import\n>import "first"; %`),
    added("<import\n>%", named("a.mjs")),
    added("<import\n>%", named("a.mts")),
    added("<require\n>%", named("a.cjs")),
    added("<equals\n>%", named("a.cts")),
    added(`<equals\n>import a = require("a"); %`, untyped),
    added("<require\n>require(`a`); %"),
    added("<require\n>module.exports = %"),
    added("<require\n>exports.a = %"),
    added("<require\n>%", { languageOptions: { sourceType: "commonjs" } }),
    refused(`importScripts("x.js"); %`),
    refused("%", untyped),
    refused(`import("a"); %`),
    refused(`require(["a"], () => %)`),
    refused(`const f = () => %; if (typeof module === "object") module.exports = f`),
    // No import reaches a function that is sent elsewhere. That risk comes before all others.
    ...[`export {}; page.evaluate((x) => %)`, `export function f(x) { "worklet"; return % }`, `page.evaluate((x) => %)`,
      "function work(x) { return % } export const source = `(${work})(5)`",
      `${statements.import} page.evaluate((x) => Math.max(0, Math.min(1, x)))`].map((code) => warned(code, whenSent)),
    ...hoistedCalls.map((code) => warned(`export {}; ${code}`, whenHoisted)),
    warned(`export {}; (jest.mock("./a") as any).mock("./g", () => %)`, whenHoisted, untyped),
    ...[`jest.mock("./g"); jest.fn((x) => %)`, `fetchMock.mock("/x", (x) => %)`, `fetchMock.mock(vi).mock("/x", (x) => %)`,
      `vi.doMock("./g", () => (x) => %)`, `vi.fn((x) => %).mock.calls`, `(vi) => vi.mock("./g", () => %)`,
    ].map((code) => added(`<import\n>export {}; ${code}`)),
    // The import does not go through Math, so it does not matter what the file has done to that name.
    added(`<import\n>export {}; Math.clamp = (x) => %`),
    exact("export const { min, max } = Math; (Math) => max(0, min(1, +x))",
      `${statements.import}\nexport const { min, max } = Math; (Math) => clamp(+x, 0, 1)`, importing),
    // The import goes at the top of the file, unless something has to stay there: a directive, a
    // comment or a decorator.
    added(`#!/usr/bin/env node\n<import\n>export default %`),
    added(`"use client";\n"use memo";<\nimport>\n/** Its doc. */\nexport default %`),
    added(`/** @jest-environment jsdom */\nimport a from "a"; // why<\nimport>\n// next\n%`),
    added(`// A comment\nexport function f(x: 1): 1\nexport function f(x) { return % }<\nimport>`, untyped),
    added(`@sealed export class A {}<\nimport>\n%`, untyped),
    added(`// A header\r\na;<\r\nimport>\r\nexport default %`),
    ...["// A comment", "/* A comment */", "/* @param x */", "/** @jsx h */", "/** @typedef {1} One */", "/*#__PURE__*/",
      "// Copyright\n\n// A comment", "/** Doc */\n// A comment"].map((comment) => added(`${comment}\nf();<\nimport>\nexport default %`)),
    // Whatever the comment, the import follows a directive, or a statement that loads a module.
    ...["/** Doc */", "/*! A banner */", "// A header\n"].flatMap((comment) => [
      ...[`"use strict"`, `import "a"`, `export * from "a"`, `export { a } from "a"`].map((first) =>
        added(`${comment}\n${first};<\nimport>\nexport default %`)),
      ...[`require("a")`, `const a = require("a")`, `const a = require("a").b("c")`].map((first) =>
        added(`${comment}\n${first};<\nrequire>\nexports.b = %`)),
      added(`${comment}\nimport type { A } from "a";<\nimport>\n%`, untyped),
      added(`${comment}\nimport a = require("a");<\nequals>\n%`, untyped),
    ]),
    // It also follows a statement that has a tag or an annotation which is not known to be safe.
    ...["/**\n * @jsxImportSource preact\n * @param x\n */", "/** @overload */\n/** @overload */\n/** @param {any} x */", "/** @internal */\n/** Halves. */",
      "/** @internal */\n", "/** @internal @custom */", "/** Halves. */\n/** @internal */", "// A note\n/** @public */",
      "/** @packageDocumentation @custom */\n", "/** Free under the MIT license. @author A */", "/** @deprecated */\n/** Halves. */", "/*#__NO_SIDE_EFFECTS__*/\n/** Halves. */",
      "// @__NO_SIDE_EFFECTS__\n", "// $FlowFixMe\n/** Halves. */", "/** @license MIT\n@param x */",
      // These may be the function's doc, or a header.
      "/** Scales the licence fee. */", "/** Scales the licence fee. */\n", "// Scales the licence fee.", "/** Copyright year of the work. */",
      "/** Licensed to the ASF. */", "/** Halves. */\n// A note\n"].flatMap((comments) => [
      added(`${comments}\nexport function f(x) { return % }<\nimport>`),
      added(`${comments}\nexport function f(x) { return % }<\nimport>`, named("a.tsx")),
    ]),
    added(`"use client";<\nimport> /** Halves. */ export default %`),
    added(`"use client";<\nimport> /** @internal */ export default %`),
    // A comment that silences a tool may have to stay first, or to stay with its statement.
    ...["// @ts-expect-error\n", "// eslint-disable-next-line\n/** Doc */", "/** biome-ignore-all lint: old */",
      "// deno-lint-ignore-file\n// Copyright"].map((comments) => added(`${comments}\nexport const f = (x) => %<\nimport>\nf()`, untyped)),
    // The import goes above a doc comment, and below any comments before that one.
    ...["/** Halves. */", "/** Halves. */\n", "/** Ask a@example.com. */", "/**@param x */", "/** @returns the licence */",
      "/**\n * @deprecated\n * @type {F}\n */\n", "/** @template T */", "/** Like {@link g}. @return f(c) */",
      "/** @author A <a@example.com> @version 1 */", "/** @internal @param x */", "/** @public @remarks Slow. */", "/** @class @extends B */"].flatMap((doc) => [
      added(`<import\n>${doc}\nexport function f(x) { return % }`),
      added(`#!/usr/bin/env node\n// @ts-check\n<require\n>${doc}\nmodule.exports = %`),
      added(`<import\n>${doc}\n@sealed @final export class A { a = % }`, untyped),
    ]),
    ...["#!/usr/bin/env node", "// A header\n", "/*! A banner */", "/** @packageDocumentation */"].map((header) =>
      added(`${header}\n<import\n>/** @internal */\nexport class A { a = % }`, untyped)),
    added(`<require\n>/** Doc */\nfunction f() { return % + require("a") }\nrequire("b")`),
    added(`<import\n>/** Doc */\nexport function f(x: 1): 1\nexport function f(x) { return % }`, untyped),
    // The import goes below a licence, and below a comment that a blank line sets apart.
    ...["/*! A banner */", "// SPDX-License-Identifier: MIT", "/** COPYRIGHT A */", "/** @license MIT */", "/* (C) A */",
      "// A\n// Licence: MIT", "// A header\n", "/** @jest-environment jsdom */\n", `// @ts-self-types="./a.d.ts"\n`,
      "/** @author A\n@version 1 */\n", "/** @license MIT\n@author A */", "/** @jsxImportSourceTypes preact */\n", "/** @packageDocumentation */",
      "/** @remarks Slow. @example f() @beta @module a @packageDocumentation */\n"].flatMap((header) => [
      added(`${header}\n<import\n>export class A { a = % }`, untyped),
      added(`${header}\n<import\n>@sealed export default class { a = % }`, untyped),
      added(`${header}\n<import\n>export @sealed class A { a = % }`, untyped),
      added(`${header}\n<require\n>module.exports = %`),
    ]),
    added(`// A header\r\n\r\n<import\r\n>export default %`),
    // The import is indented like its neighbour, as the script of a component often is.
    added(`\t<import\n\t>/** Doc */\n\texport default %`),
    added(`  "use client";<\n  import>\n  export default %`),
    // The rule offers no rewrite if the clamp could run before a `require` does.
    added(`// A comment\nconst a = require("a");<\nrequire>\nfunction f() { % }`),
    added(`// A comment\nstart();<\nrequire>\nmodule.exports = %`),
    added(`// A comment\nmodule.exports = (x) => %;<\nrequire>`),
    refused(`// A comment\nmodule.exports = %`),
    refused(`// A comment\nmodule.exports = f(); function f() { return % }`),
    ...["const { a = f() } = o", "const { [f()]: a } = o", "const [[a = f()]] = o", "const [...[a = f()]] = o", "const a = import(f())",
      "import(f())", `require((f(), "a"))`, "({ a = f() } = o)", "o[f()] = 1"].map((first) =>
      refused(`// A comment\n${first}; function f() { return % } exports.f = f`)),
    refused(`// A comment\nf(); label: function f() { return % }`, { languageOptions: { sourceType: "commonjs" } }),
    refused(`function require() {} exports.a = %`),
    added(`// A comment\nconst { a = 1, b: [, c], ...d } = require("a");<\nrequire>\nfunction f() { % }`),
    // tsc does not hoist an import when it compiles to CommonJS, so this clamp could run first.
    refused(`// A comment\nexport const a = %`, untyped),
    // The rewrite reuses an existing import if it can. If `clamp` is taken, it imports `mathClamp`.
    reused(`${statements.import} %`, "clamp"),
    reused(`%; import limit from "math-clamp"`, "limit"),
    reused(`() => { const limit = require("math-clamp"); % }`, "limit"),
    ...[`export const clamp = (x) => %;`, `${statements.import} (clamp) => %`, "export {}; clamp(); %"].map((code) =>
      exact(before(code), `import { clamp as mathClamp } from "math-clamp";\n${code.replace("%", "mathClamp(+x, 0, 1)")}`, importing)),
    exact(before(`import type { clamp } from "math-clamp"; %`),
      `import { clamp as mathClamp } from "math-clamp";\nimport type { clamp } from "math-clamp"; mathClamp(+x, 0, 1)`,
      { ...importing, ...untyped }),
    ...[`%; ${statements.require}`, `switch (a) { case 1: %; ${statements.require} }`,
      `if (a) var clamp = require("math-clamp"); else %`].map((code) =>
      exact(before(code), `const { clamp: mathClamp } = require("math-clamp");\n${code.replace("%", "mathClamp(+x, 0, 1)")}`, importing)),
    // The file's own Math.clamp may return anything.
    suggested("export {}; Math.clamp = f; Math.max(0, Math.min(1, Math.clamp(x)))",
      `${statements.import}\nexport {}; Math.clamp = f; clamp(Math.clamp(x), 0, 1)`, /is not a Number/, importing),
  ],
});

describe("a suggestion is written in the file's style:", () => {
  const rewritten = (code, ...config) =>
    accepted(before(code), new Linter().verify(before(code), config)[0]);
  const { plainImport, recommended } = plugin.configs;
  const ifs = "if (x < 1) { x = 1 } else if (x > 9) { x = 9 }";

  // In each case, the text in «» is what the suggestion adds.
  // prettier-ignore
  for (const code of [
    `«import { clamp } from 'math-clamp';\n»import a from 'a'; f("it's", "it's"); %`,
    `«import { clamp } from "math-clamp"\n»import a from "a"\nf('"', '"')\nfor (let i = 0; ; ) %\n;[a] = b`,
    `'use strict'«\nconst { clamp } = require('math-clamp')»\n;(exports.a = () => %)()`,
    // Without a semicolon here, the code that follows would continue the new statement.
    `«const { clamp } = require("math-clamp");\n»(exports.a = () => %)()`,
    `// A comment\nfunction f() {}«\nconst { clamp } = require("math-clamp");»\n[exports.a] = [%]`,
    `// A comment\nexport function f() {}«\nimport { clamp } from "math-clamp";» f(%)`,
  ]) {
    it(code, () =>
      assert.equal(rewritten(code.replace(/«.*»/s, ""), plainImport), code.replace(/[«»]/g, "").replace("%", "clamp(+x, 0, 1)")));
  }

  for (const [rest, end] of Object.entries({
    "\nf()": "",
    "\nf();": ";",
    " f()": ";",
    "\n[a] = b": ";",
  })) {
    it(`an if statement before ${JSON.stringify(rest)}`, () =>
      assert.equal(rewritten(ifs + rest, recommended), `x = Math.clamp(x, 1, 9)${end}${rest}`));
  }

  it("and the later of two presets decides what it calls", () => {
    assert.equal(
      rewritten("export default %", plainImport, recommended),
      after("export default %"),
    );
    assert.match(rewritten("export default %", recommended, plainImport), /default clamp\(/);
  });
});
