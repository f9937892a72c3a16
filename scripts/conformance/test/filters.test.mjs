import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { fromRoot, readFromDisk, root } from "../../paths.ts";
import { itOnPosix } from "../../../test/support/commands.mjs";
import { folderInCheckout, folderWith } from "../../../test/support/files.mjs";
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

describe("a filter", () => {
  const nanText = readFromDisk(`test262/${nan}`);
  const fork = folderWith({
    [nan]: `${nanText}assert(false);\n`,
    "same/nan.js": nanText,
    "saved on Windows/nan.js": `\uFEFF${nanText.replaceAll("\n", "\r\n")}`,
    "renamed/an.js": nanText,
    "swapped/name.js": nanText,
    "folder/nan.js/empty": "",
  });

  for (const [filter, files, options] of [
    // A word matches a part of a name, even where a file of that name exists.
    ["nan.js", [nan], { typedIn: `${fork}/${clamp}` }],
    // These paths exist in the clone.
    [`test262/${nan}`, [nan]],
    [`./test262/${nan}`, [nan]],
    [fromRoot("test262", nan), [nan]],
    ["test262/test", inFolder(clamp)],
    ["./", inFolder(clamp)],
    ["test262/hot", inFolder("hot"), { hot: true }],
    [
      "../test262/",
      [...inFolder(clamp), ...inFolder("hot")],
      { typedIn: fromRoot("docs"), hot: true },
    ],
    // These are copies of one of our files.
    ["same/nan.js", [nan], { typedIn: fork }],
    ["saved on Windows/nan.js", [nan], { typedIn: fork }],
    // These paths do not exist, but they are the end of one that does.
    ["./nan.js", [nan]],
    [nan, [nan]],
    [path.normalize(nan), [nan]],
    [`test262/${nan}`, [nan], { typedIn: fork }],
    ["clamp/absent", absent],
    ["./clamp//absent/", absent],
    ["built-ins/Math/clamp", inFolder(clamp)],
    ["hot/", inFolder("hot"), { hot: true }],
    // These paths lead to a folder of the suite, and end with a part of a name.
    [`../test262/${clamp}/absent`, absent, { typedIn: fromRoot("docs") }],
    ["../clamp/absent", absent, { typedIn: fromRoot("test262", clamp) }],
    [fromRoot("test262", clamp, "absent"), absent],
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

  for (const filter of [nan, clamp, "./", "renamed/an.js", "swapped/name.js", "folder/nan.js"]) {
    it(`${filter} is refused if it is someone else's`, () =>
      assert.throws(() => selectedBy(filter, { typedIn: fork }), {
        message:
          `${path.resolve(fork, filter)} is not part of this suite. ` +
          `The runner runs only its own files, which are in ${fromRoot("test262")}`,
      }));
  }

  for (const filter of ["test262/hot", "hot/", "hot/unused"]) {
    it(`${filter} gets the advice to add --hot`, () =>
      assert.throws(() => selectedBy(filter), /matches only files in test262\/hot\/\. Add --hot/));
  }

  itOnPosix("symbolic links without a privilege", "follows a link into the clone", () => {
    fs.symlinkSync(fromRoot("test262"), `${fork}/link`);
    assert.deepEqual(selectedBy("link/test", { typedIn: fork }), inFolder(clamp).sort());
    assert.deepEqual(selectedBy(`link/${clamp}/absent`, { typedIn: fork }), absent);
  });

  it("takes a copy inside the clone for our file, but only if it is unchanged", () => {
    const typedIn = folderInCheckout();
    fs.writeFileSync(`${typedIn}/nan.js`, nanText);
    assert.deepEqual(selectedBy("./nan.js", { typedIn }), [nan]);
    fs.appendFileSync(`${typedIn}/nan.js`, "assert(false);");
    assert.throws(() => selectedBy("./nan.js", { typedIn }), /No test matches/);
  });

  it("loads a file once, even if other filters match it too", () =>
    assert.equal(loadSuite({ filters: ["nan", "nan.js", "nan"] }).length, 2));
});
