// Loads the test files from disk.

import fs from "node:fs";
import path from "node:path";
import { fromRoot, readWithoutBom, withSlashes } from "../paths.ts";
import { UserError } from "../user-error.ts";
import { selectFiles } from "./filters.ts";
import { type Attributes, readMetadata } from "./metadata.ts";

/** A test is one file in one mode, so most files give two tests. */
export interface Test {
  /** The path inside the test262 folder. */
  file: string;
  mode: "sloppy" | "strict";
  /** Whether the file is in hot/, whose long loops check JIT-compiled code. */
  isHot: boolean;
  attrs: Attributes;
  /** The harness files that the test needs, joined into one script. */
  harness: string;
  body: string;
}

export interface SuiteOptions {
  /** The folder that holds test/. */
  suiteDir?: string;
  /** The folder that holds harness/. */
  test262Dir?: string;
  /** Whether to add the files in hot/. */
  hot?: boolean;
  /**
   * If this is not empty, only the files that these names or paths select are loaded. It is an error
   * if one of them selects no file.
   */
  filters?: string[];
}

export function readHarness(includes: string[], test262Dir = fromRoot("test262")): string {
  const read = (name: string): string => {
    const file = path.join(test262Dir, "harness", name);
    if (!fs.existsSync(file)) throw new UserError(`The harness file ${file} does not exist`);
    // trim() also drops a byte-order mark.
    return `${fs.readFileSync(file, "utf8").trim()}\n`;
  };
  return ["assert.js", "sta.js", ...includes].map(read).join("");
}

function loadFile(file: string, body: string, test262Dir?: string): Test[] {
  const attrs = readMetadata(file, body);
  const { flags, includes = [] } = attrs;
  const harness = flags.raw
    ? ""
    : readHarness([...(flags.async ? ["doneprintHandle.js"] : []), ...includes], test262Dir);
  const modes: Test["mode"][] =
    flags.onlyStrict || flags.module
      ? ["strict"]
      : flags.noStrict || flags.raw
        ? ["sloppy"]
        : ["sloppy", "strict"];
  return modes.map((mode) => ({
    file,
    mode,
    isHot: file.startsWith("hot/"),
    attrs,
    harness,
    body,
  }));
}

const isTest = (name: string): boolean => /^[^.].*\.js$/.test(name) && !name.includes("_FIXTURE");

/** Lists the files that the options select, by their paths inside the suite's folder. */
export function listFiles(options: SuiteOptions): string[] {
  const { suiteDir = fromRoot("test262"), hot, filters = [] } = options;
  const list = (folder: string): string[] =>
    fs
      .readdirSync(path.join(suiteDir, folder), { recursive: true, encoding: "utf8" })
      .filter((file) => isTest(path.basename(file)))
      .map((file) => path.join(suiteDir, folder, file))
      .sort();

  const ordinary = list("test");
  // Filters are matched against the hot files even without `hot`, so that the error can name them.
  const candidates = hot || filters.length > 0 ? [...ordinary, ...list("hot")] : ordinary;
  const files = hot ? candidates : ordinary;
  const selected = filters.flatMap((filter) => {
    const matches = selectFiles(filter, candidates);
    if (matches.some((file) => files.includes(file))) return matches;
    throw new UserError(
      matches.length > 0
        ? `${JSON.stringify(filter)} matches only files in test262/hot/. Add --hot to run them.`
        : `No test matches ${JSON.stringify(filter)}`,
    );
  });
  return files
    .filter((file) => filters.length === 0 || selected.includes(file))
    .map((file) => withSlashes(path.relative(suiteDir, file)));
}

export function loadSuite(options: SuiteOptions = {}): Test[] {
  const { suiteDir = fromRoot("test262"), test262Dir } = options;
  return listFiles(options).flatMap((file) =>
    loadFile(file, readWithoutBom(path.join(suiteDir, file)), test262Dir),
  );
}
