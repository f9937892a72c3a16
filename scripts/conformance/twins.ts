// A twin is a file of the user's that stands for one of our tests, such as its copy in a fork of
// test262. The runner never runs a twin, so the user has to learn of one that was edited.

import fs from "node:fs";
import path from "node:path";
import { fromRoot, fromUser, readWithoutBom } from "../paths.ts";
import type { Test } from "./suite.ts";

const textOf = (file: string): string => readWithoutBom(file).replace(/\r\n?/g, "\n");

/** Whether two files have the same text, apart from a byte-order mark and line endings. */
export const haveSameText = (a: string, b: string): boolean => textOf(a) === textOf(b);

function isEdited(twin: string, ours: string): boolean {
  try {
    return fs.statSync(twin).isFile() && !haveSameText(twin, ours);
  } catch {
    // Most twins do not exist. One that cannot be read must not stop the run either.
    return false;
  }
}

/** Lists the twins that differ from the files of these tests. */
export function editedTwinsOf(tests: Test[], test262Dir?: string): string[] {
  const files = new Set(tests.map(({ file }) => file));
  const edited = [...files].flatMap((file) => {
    const twins = [fromUser(path.basename(file)), fromUser(file)];
    if (test262Dir) twins.push(path.join(test262Dir, file));
    return twins.filter((twin) => isEdited(twin, fromRoot("test262", file)));
  });
  return [...new Set(edited)];
}
