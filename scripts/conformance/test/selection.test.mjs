import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { fromRoot, root } from "../../paths.ts";
import { itOnPosix, runLine } from "../../../test/support/commands.mjs";
import { folderWith } from "../../../test/support/files.mjs";
import { loadSuite } from "../suite.ts";
import { test262 } from "./support.mjs";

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
    assert.deepEqual(selectedBy(`link/${clamp}/absent`, { typedIn }), absent);
    fs.rmSync(`${typedIn}/link`);
    assert.deepEqual(selectedBy(".", { typedIn }), ["theirs/a.js"]);
  });

  it("loads a file once, even if other filters match it too", () =>
    assert.equal(loadSuite({ filters: ["nan", "nan.js", "nan"] }).length, 2));
});

describe("in a fork of test262, whose tests all fail, the runner", () => {
  const failing = "/*---\nflags: [noStrict]\n---*/ assert(false);";
  const [added, abs] = [`${clamp}/added.js`, "test/built-ins/Math/abs/nan.js"];
  const others = ["node_modules/a/index.js", "harness/a.js", "test/a_FIXTURE.js"];
  const fork = folderWith(
    Object.fromEntries([nan, added, abs, ...others].map((it) => [it, failing])),
  );
  before(() => fs.cpSync(fromRoot("test262/harness"), `${fork}/harness`, { recursive: true }));
  const [inClamp, clone] = [path.join(fork, clamp), fromRoot("test262")];
  const runIn = (INIT_CWD, ...args) =>
    test262(["--engine", "node", ...args], { env: { INIT_CWD } });

  for (const [what, typedIn, args, testFolders, failed, passed = 0] of [
    ["the fork's suite, in its root", fork, [], [fork], [added, nan]],
    ["that of --test262-dir first", clone, ["--test262-dir", fork, "nan"], [fork], [nan]],
    ["a file by its name", inClamp, ["nan.js"], [inClamp], ["nan.js"]],
    ["a whole folder", fork, ["."], [fork], [abs, added, nan]],
    ["the clone's test by its path", fork, [path.join(clone, nan)], [clone], [], 2],
    ["the clone's files of --hot", fork, ["--hot", "added", "changing"], [fork, clone], [added], 2],
  ]) {
    it(`runs ${what}`, async () => {
      const [run] = JSON.parse((await runIn(typedIn, "--json", ...args)).stdout).runs;
      assert.deepEqual(
        [run.testFolders, run.failures.map(({ file }) => file), run.passed],
        [testFolders, failed, passed],
      );
      for (const { folder } of run.failures) assert.equal(folder, testFolders[1] && fork);
    });
  }

  it("names each folder, and gives a command that repeats the same file", async () => {
    const { code, stdout } = await runIn(fork, path.join(clone, nan), nan);
    assert.deepEqual(
      [code, stdout.match(/(?<=^Tests from ).*/gm).sort()],
      [1, [clone, fork].sort()],
    );
    const repeated = runLine(/npm run test262.*/.exec(stdout)[0]).stdout;
    assert(repeated.includes(`Tests from ${inClamp}\n`), repeated);
    assert.match(repeated, /0 passed, 1 failed/);
  });
});
