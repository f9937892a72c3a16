import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { fromRoot, root } from "../../paths.ts";
import { itOnPosix } from "../../../test/support/commands.mjs";
import { folderWith } from "../../../test/support/files.mjs";
import { loadSuite } from "../suite.ts";

const clamp = "test/built-ins/Math/clamp";
const nan = `${clamp}/nan.js`;
const absent = [`${clamp}/max-absent.js`, `${clamp}/min-absent.js`];
const inFolder = (folder) =>
  fs.readdirSync(fromRoot("test262", folder)).map((name) => `${folder}/${name}`);

/** Lists the files that a filter selects, if the user types it in the given folder. */
function selectedBy(filter, { typedIn = root, hot } = {}) {
  const { env } = process;
  process.env = { ...env, INIT_CWD: typedIn };
  try {
    return [...new Set(loadSuite({ filters: [filter], hot }).map(({ file }) => file))];
  } finally {
    process.env = env;
  }
}

describe("a word", () => {
  const elsewhere = folderWith({ "within/a.js": "", "empty/notes.md": "" });

  for (const [filter, files, options] of [
    // A word without a slash matches a part of a name, even beside a folder of that name.
    ["within", [`${clamp}/within-bounds.js`], { typedIn: elsewhere }],
    // These paths exist in the clone.
    [`test262/${nan}`, [nan]],
    [`./test262/${nan}`, [nan]],
    [fromRoot("test262", nan), [nan]],
    ["test262/test", inFolder(clamp)],
    ["./", inFolder(clamp)],
    ["..", inFolder(clamp), { typedIn: fromRoot("docs") }],
    ["test262/hot", inFolder("hot"), { hot: true }],
    [
      "../test262/",
      [...inFolder(clamp), ...inFolder("hot")],
      { typedIn: fromRoot("docs"), hot: true },
    ],
    // These paths do not exist, but they are the end of one that does.
    ["./nan.js", [nan]],
    [nan, [nan]],
    [path.normalize(nan), [nan]],
    [`test262/${nan}`, [nan], { typedIn: elsewhere }],
    ["clamp/absent", absent],
    ["./clamp//absent/", absent],
    ["built-ins/Math/clamp", inFolder(clamp)],
    ["hot/", inFolder("hot"), { hot: true }],
  ]) {
    it(`${filter} selects ${files.length} of the files`, () =>
      assert.deepEqual(selectedBy(filter, options).sort(), [...files].sort()));
  }

  for (const filter of [
    ...["/no/such/folder/nan.js", "/nan.js", "/clamp/nan.js", "../nan.js", "none/../nan.js"],
    ...["lamp/nan.js", "Math/nan.js", "hot/nan.js", "Math/lamp", "built-ins/Math", "clamp"],
    ...["docs/", "test262/harness/nans.js", "docs/../test262/absent"],
  ]) {
    it(`${filter} selects nothing`, () =>
      assert.throws(() => selectedBy(filter), { message: `No test matches "${filter}"` }));
  }

  it("is an error for a folder that holds no test", () =>
    assert.throws(() => selectedBy("empty/", { typedIn: elsewhere }), /No test matches "empty\/"/));

  for (const filter of ["test262/hot", "hot/", "hot/unused"]) {
    it(`${filter} gets the advice to add --hot`, () =>
      assert.throws(() => selectedBy(filter), /matches only files in test262\/hot\/\. Add --hot/));
  }

  itOnPosix("symbolic links without a privilege", "follows links, but not in a circle", () => {
    const typedIn = folderWith();
    fs.symlinkSync(fromRoot("test262"), `${typedIn}/link`);
    fs.symlinkSync(`${elsewhere}/within`, `${typedIn}/theirs`);
    fs.symlinkSync(typedIn, `${typedIn}/circle`);
    assert.deepEqual(selectedBy("link/test", { typedIn }), inFolder(clamp).sort());
    fs.rmSync(`${typedIn}/link`);
    assert.deepEqual(selectedBy(".", { typedIn }), ["theirs/a.js"]);
  });

  it("loads a file once, even if other filters match it too", () =>
    assert.equal(loadSuite({ filters: ["nan", "nan.js", "nan"] }).length, 2));
});
