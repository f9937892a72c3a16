import assert from "node:assert/strict";
import fs from "node:fs";
import { Linter } from "eslint";
import plugin from "math-clamp/eslint-plugin";
import { fromRoot, readFromDisk } from "../../scripts/paths.ts";
import { outputOf } from "../../test/support/commands.mjs";
import { folderInCheckout } from "../../test/support/files.mjs";

const page = readFromDisk("docs/eslint-plugin.md");
const rows = [
  ...page.matchAll(/^\| `((?:Math|x|if)\b[^|]*?)` +\| (?:([^|]*?) +\| )?`([^|]*?)` +\|$/gm),
];
const { recommended } = plugin.configs;
const installed = JSON.parse(/#### With `recommended`.*?```json\n(.*?)```/s.exec(page)[1]);
const configs = page.match(/(?<=```js\n)\/\/ eslint\.config\.mjs\n.*?(?=```)/gs);

describe("docs/eslint-plugin.md", () => {
  it("has no row of code that this test misses", () =>
    assert.equal(rows.length, page.match(/^\| `(Math|x|if)\b/gm).length));

  // A table row with a middle column shows a suggestion, and a row without one shows a fix.
  for (const [, code, remark, rewritten] of rows) {
    it(`is right about ${code}`, () => {
      const [{ message, fix, suggestions }, ...others] = new Linter().verify(code, [
        recommended,
        installed,
      ]);
      const { range, text } = remark ? suggestions[0].fix : fix;
      assert.equal(code.slice(0, range[0]) + text + code.slice(range[1]), rewritten);
      const shown = `${message} ${suggestions?.[0].desc}`;
      assert(shown.includes(remark ?? "instead"), shown);
      assert.deepEqual(others, []);
    });
  }

  for (const config of configs) {
    // Only its type shows that the operand in the TypeScript file is a Number.
    const [file, start] = config.includes("typescript-eslint")
      ? ["src/app.ts", "export const f = (x: number) => "]
      : ["src/app.js", "const x = Math.random(); export default "];

    it(`shows a config that writes the plain import in ${file}`, () => {
      const cwd = folderInCheckout();
      fs.mkdirSync(`${cwd}/src`);
      fs.writeFileSync(`${cwd}/eslint.config.mjs`, config);
      fs.writeFileSync(`${cwd}/tsconfig.json`, `{ "compilerOptions": { "strict": true } }`);
      fs.writeFileSync(`${cwd}/${file}`, `${start}Math.max(0, Math.min(1, x));`);
      outputOf(fromRoot("node_modules/.bin/eslint"), ["--fix"], { cwd });
      assert.equal(
        fs.readFileSync(`${cwd}/${file}`, "utf8"),
        `import { clamp } from "math-clamp";\n${start}clamp(x, 0, 1);`,
      );
    });
  }
});
