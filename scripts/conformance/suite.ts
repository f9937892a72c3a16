import fs from "node:fs";
import path from "node:path";
import Test262Stream, { type StreamedTest } from "test262-stream";
import { fromRoot } from "../paths.ts";
import { UserError } from "../user-error.ts";

/** One file in one mode. */
export interface Test {
  /** The path inside the test262 folder. */
  file: string;
  mode: "sloppy" | "strict";
  attrs: StreamedTest["attrs"];
  /** The mode's directive, then the harness files. */
  preamble: string;
  body: string;
}

export interface SuiteOptions {
  /** The folder that holds test/. */
  suiteDir?: string;
  /** The folder that holds harness/. */
  test262Dir?: string;
  /** Keeps the files whose name contains any of these. */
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

export async function loadSuite(options: SuiteOptions = {}): Promise<Test[]> {
  const { suiteDir = fromRoot("test262"), test262Dir, filters = [] } = options;
  const matches = (file: string): boolean =>
    filters.length === 0 ||
    filters.some((text) => path.basename(file).includes(path.basename(text)));

  const tests: Test[] = [];
  // We add the harness ourselves: the stream crashes the process on a missing file.
  for await (const test of new Test262Stream(suiteDir, { omitRuntime: true })) {
    const { file, contents, insertionIndex, scenario, attrs } = test;
    if (!matches(file)) continue;
    tests.push({
      file,
      mode: scenario === "strict mode" ? "strict" : "sloppy",
      attrs,
      preamble: contents.slice(0, insertionIndex) + readHarness(attrs.includes, test262Dir),
      body: contents.slice(insertionIndex),
    });
  }
  if (tests.length === 0) throw new UserError(`No test matches "${filters.join('" or "')}"`);
  return tests.sort((a, b) => `${a.file} ${a.mode}`.localeCompare(`${b.file} ${b.mode}`, "en"));
}
