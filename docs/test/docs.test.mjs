import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { fromRoot, readFromDisk } from "../../scripts/paths.ts";
import { run } from "../../test/support/commands.mjs";

const docs = fs.readdirSync(fromRoot("docs")).filter((name) => name.endsWith(".md"));
const pages = ["README.md", "CHANGELOG.md", ...docs.map((name) => `docs/${name}`)];
const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, capture]) => capture);

/** Runs an example, after turning each `a; // → b` and `a; // throws Error` into an assertion. */
function runExample(code) {
  const checked = code
    .replace(/^(.*); \/\/ → (.*)$/gm, "assert.deepEqual($1, $2);")
    .replace(
      /^(.*); \/\/ throws (.*)$/gm,
      (_, call, error) =>
        `assert.throws(() => ${call}, (e) => [e.name, String(e)].includes(${JSON.stringify(error)}));`,
    );
  assert.notEqual(checked, code, "the example shows no result");
  assert.doesNotMatch(checked, /\/\/ (→|throws)/);
  const auto = /^import /m.test(code) ? "" : `import "math-clamp/auto";`;
  const program = `import assert from "node:assert/strict"; ${auto}\n${checked}`;
  return run("node", ["--input-type=module", "-e", program]);
}

describe("the docs", () => {
  it("would fail on an example with a wrong result or error", () => {
    for (const wrong of ["Math.clamp(-0, 0); // → -0", "Math.clamp(); // throws RangeError"]) {
      assert.match(runExample(wrong).stderr, /AssertionError/);
    }
  });

  for (const page of pages) {
    // An example that starts with a file's name shows no result. eslint-plugin.test.mjs runs those.
    const examples = captures(readFromDisk(page), /^```js\n(?!\/\/ \S+\.mjs$)(.*?)^```/gms);
    for (const [index, code] of examples.entries()) {
      it(`${page}: example ${index + 1} does what it says`, () => {
        const { status, stderr } = runExample(code);
        assert.equal(status, 0, stderr);
      });
    }
  }

  // site/test/links.test.mjs checks the anchors, in the rendered pages.
  it("link to files that exist", () => {
    for (const page of pages) {
      for (const file of captures(readFromDisk(page), /\]\((?!http)([^#)]+)/g)) {
        assert(fs.existsSync(fromRoot(path.dirname(page), file)), `${page}: ${file}`);
      }
    }
  });

  // An interactive zsh has no comments by default, and reads one as more arguments.
  it("have no comment in a shell block", () => {
    const text = pages.map(readFromDisk).join("\n");
    const blocks = captures(text, /^ *```(?:sh|bash|zsh|shell|console)\n(.*?)^ *```/gms);
    assert(blocks.length > 0);
    assert.deepEqual(blocks.join("").match(/^(.*\s)?#.*/gm), null);
  });

  it("name only commands that exist", () => {
    const { scripts } = JSON.parse(readFromDisk("package.json"));
    const named = captures(pages.map(readFromDisk).join(), /npm run (?:--silent )?([\w:-]+)/g);
    assert.deepEqual(
      named.filter((name) => !(name in scripts)),
      [],
    );
  });
});
