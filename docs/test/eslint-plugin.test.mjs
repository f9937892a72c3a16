import assert from "node:assert/strict";
import fs from "node:fs";
import { Linter } from "eslint";
import plugin from "math-clamp/eslint-plugin";
import { accepted } from "../../eslint-plugin/test/support.mjs";
import { readFromDisk } from "../../scripts/paths.ts";
import { outputOf } from "../../test/support/commands.mjs";
import { projectWithRecipe } from "../../test/support/recipe.mjs";

const page = readFromDisk("docs/eslint-plugin.md");
const rows = [...page.matchAll(/^\| `((?:Math|x|if)\b[^|]*?)` +\| ([^|]*?) *\| `([^|]*?)` +\|$/gm)];
const { recommended } = plugin.configs;
const installed = JSON.parse(/### With `recommended`.*?```json\n(.*?)```/s.exec(page)[1]);
const configs = page.match(/(?<=```js\n)\/\/ eslint\.config\.mjs\n.*?(?=```)/gs);

describe("docs/eslint-plugin.md", () => {
  it("has no row of code that this test misses", () =>
    assert.equal(rows.length, page.match(/^\| `(Math|x|if)\b/gm).length));

  // A row whose middle column is empty shows a report that has no known risk.
  for (const [, code, remark, rewritten] of rows) {
    it(`is right about ${code}`, () => {
      const [report, ...others] = new Linter().verify(code, [recommended, installed]);
      assert.deepEqual([accepted(code, report), others], [rewritten, []]);
      const shown = `${report.message} ${report.suggestions[0].desc}`;
      assert(remark ? shown.includes(remark) : report.messageId === "exact", shown);
    });
  }

  for (const config of configs) {
    // Only its type shows that the operand in the TypeScript file is a Number.
    const [file, start] = config.includes("typescript-eslint")
      ? ["src/app.ts", "export const f = (x: number, y?: number) => "]
      : ["src/app.js", "const x = Math.random(); export default (y) => "];
    const [risky, unit] = ["y", "x"].map((name) => `Math.max(0, Math.min(1, ${name}))`);
    const source = (clamp) =>
      `${start}[${clamp}, ${risky}, ${clamp}]; // eslint-disable-line no-var`;

    it(`shows a config and a script that rewrite only the exact clamps in ${file}`, () => {
      const cwd = projectWithRecipe(config, {
        "tsconfig.json": `{ "compilerOptions": { "strict": true } }`,
        [file]: source(unit),
      });
      outputOf("node", ["apply.mjs"], { cwd });
      assert.equal(
        fs.readFileSync(`${cwd}/${file}`, "utf8"),
        `import { clamp } from "math-clamp";\n${source("clamp(x, 0, 1)")}`,
      );
    });
  }
});
