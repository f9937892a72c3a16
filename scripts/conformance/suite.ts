// Loads the test files from disk.

import fs from "node:fs";
import path from "node:path";
import { readText } from "../paths.ts";
import { UserError } from "../user-error.ts";
import { checkoutHolding, ownSuite } from "./checkouts.ts";
import { type Attributes, readMetadata } from "./metadata.ts";
import { type Selection, selectFiles, type TestFile } from "./selection.ts";

/** A test is one file in one mode, so most files give two tests. */
export interface Test extends TestFile {
  mode: "sloppy" | "strict";
  attrs: Attributes;
  /** The harness files that the test needs, joined into one script. */
  harness: string;
  body: string;
}

export interface SuiteOptions extends Selection {
  /** The folder that holds harness/. Without it, each test gets the harness of its own checkout. */
  test262Dir?: string;
}

export function readHarness(includes: string[], test262Dir = ownSuite): string {
  const read = (name: string): string => {
    const file = path.join(test262Dir, "harness", name);
    if (!fs.existsSync(file)) throw new UserError(`The harness file ${file} does not exist`);
    return `${readText(file)}\n`;
  };
  return ["assert.js", "sta.js", ...includes].map(read).join("");
}

/** Returns the folder that holds the harness/ for a test. */
export const harnessHomeOf = ({ folder, file }: TestFile, test262Dir?: string): string =>
  test262Dir ?? checkoutHolding(path.join(folder, file));

function loadFile(source: TestFile, test262Dir?: string): Test[] {
  const file = path.join(source.folder, source.file);
  const body = readText(file);
  const attrs = readMetadata(file, body);
  const { flags, includes = [] } = attrs;
  const needed = [...(flags.async ? ["doneprintHandle.js"] : []), ...includes];
  const harness = flags.raw ? "" : readHarness(needed, harnessHomeOf(source, test262Dir));
  const modes: Test["mode"][] =
    flags.onlyStrict || flags.module
      ? ["strict"]
      : flags.noStrict || flags.raw
        ? ["sloppy"]
        : ["sloppy", "strict"];
  return modes.map((mode) => ({ ...source, mode, attrs, harness, body }));
}

export const loadSuite = (options: SuiteOptions = {}): Test[] =>
  selectFiles(options).flatMap((file) => loadFile(file, options.test262Dir));
