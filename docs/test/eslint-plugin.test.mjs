import assert from "node:assert/strict";
import { Linter } from "eslint";
import plugin from "math-clamp/eslint-plugin";
import { readFromDisk } from "../../scripts/paths.ts";

const page = readFromDisk("docs/eslint-plugin.md");
const rows = [
  ...page.matchAll(/^\| `((?:Math|x|if)\b[^|]*?)` +\| (?:([^|]*?) +\| )?`([^|]*?)` +\|$/gm),
];
const { recommended } = plugin.configs;
const [importing, installed] = [...page.matchAll(/```json\n(.*?)```/gs)].map(([, json]) =>
  JSON.parse(json),
);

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

  it("shows an option that writes the import", () => {
    const code = "export default Math.max(0, Math.min(1, +x))";
    const { output } = new Linter().verifyAndFix(code, [recommended, importing]);
    assert.equal(output, `import { clamp } from "math-clamp";\nexport default clamp(+x, 0, 1)`);
  });
});
