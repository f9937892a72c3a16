// Works out which test files the words on the command line select. Each word is a path or a filter.

import fs from "node:fs";
import path from "node:path";
import { fromUser, isFolder, isRoot, isWithin, withSlashes } from "../paths.ts";
import { UserError } from "../user-error.ts";
import { clampTests, ownSuite } from "./checkouts.ts";
import { matches } from "./filters.ts";

export interface Selection {
  /** The folder whose Math.clamp tests run by default, and are searched by filters. */
  suiteDir?: string;
  /** Whether to add the files in the clone's test262/hot/. */
  hot?: boolean;
  /** Paths and filters. If there are any, only their files run, and each has to select a file. */
  filters?: string[];
}

export interface TestFile {
  /** The folder that the report names as the source of the test. */
  folder: string;
  /** The path inside that folder, with forward slashes. */
  file: string;
  /** Whether the file is in hot/, whose long loops check JIT-compiled code. */
  isHot: boolean;
}

/** A fixture is a file that a test imports. */
const isFixture = (file: string): boolean => path.basename(file).includes("_FIXTURE");

/** Lists the tests under a folder. `seen` keeps symbolic links from leading in a circle. */
function testsUnder(folder: string, seen = new Set<string>()): string[] {
  const real = fs.realpathSync(folder);
  if (seen.has(real)) return [];
  seen.add(real);
  // The clone has other scripts, which are not tests.
  if (isRoot(real)) return testsUnder(ownSuite, seen);
  return fs
    .readdirSync(folder)
    .sort()
    .flatMap((name) => {
      const file = path.join(folder, name);
      // test/harness/ does not hold the harness, but the tests of it.
      const isHarness = name === "harness" && path.basename(real) !== "test";
      if (isHarness || isFixture(name) || /^\.|^node_modules$/.test(name)) return [];
      return isFolder(file) ? testsUnder(file, seen) : name.endsWith(".js") ? file : [];
    });
}

const isPath = (word: string): boolean =>
  /\/|\.js$|^\.\.?$/.test(withSlashes(word)) && fs.existsSync(fromUser(word));

export function selectFiles({ suiteDir = ownSuite, hot, filters = [] }: Selection): TestFile[] {
  const [testFolder, hotFolder] = [path.join(suiteDir, clampTests), path.join(ownSuite, "hot")];
  // The hot files are listed even without `hot`, so that the error below can name them.
  const suite = [...testsUnder(testFolder), ...testsUnder(hotFolder)];

  /** Returns the folder that a word names or searches, and the files that the word selects. */
  function find(word: string): [folder: string, files: string[]] {
    if (!isPath(word)) return [suiteDir, suite.filter((file) => matches(word, file))];
    const target = fs.realpathSync(fromUser(word));
    if (isWithin(ownSuite, target)) {
      return [ownSuite, testsUnder(ownSuite).filter((file) => isWithin(target, file))];
    }
    return isFolder(target) ? [target, testsUnder(target)] : [path.dirname(target), [target]];
  }

  const selected = new Map<string, TestFile>();
  const words = filters.length > 0 ? filters : hot ? [testFolder, hotFolder] : [testFolder];
  for (const word of words) {
    // A shell's glob may name a fixture among the tests.
    if (isFixture(word) && fs.existsSync(fromUser(word))) continue;
    const [searched, found] = find(word);
    const wanted = found.filter((file) => hot || !isWithin(hotFolder, file));
    if (wanted.length === 0) {
      throw new UserError(
        found.length > 0
          ? `${JSON.stringify(word)} matches only files in test262/hot/. Add --hot to run them.`
          : `No test matches ${JSON.stringify(word)}`,
      );
    }
    for (const file of wanted) {
      const folder = [ownSuite, suiteDir].find((it) => isWithin(it, file)) ?? searched;
      const isHot = isWithin(hotFolder, file);
      selected.set(file, { folder, file: withSlashes(path.relative(folder, file)), isHot });
    }
  }
  if (selected.size === 0) throw new UserError(`No test matches ${JSON.stringify(words[0])}`);
  return [...selected.values()].sort((a, b) => +a.isHot - +b.isHot || (a.file < b.file ? -1 : 1));
}
