// A twin is a file of the user's that stands for one of our tests, such as its copy in a fork of
// test262. The runner never runs a twin, so the user has to learn of one that was edited.

import fs from "node:fs";
import path from "node:path";
import { fromRoot, fromUser, readWithoutBom } from "../paths.ts";
import { haveSameText } from "./filters.ts";
import { listFiles, type SuiteOptions } from "./suite.ts";

/** Whether `twin` is a file that differs from ours, and that contains `sign` if one is given. */
function isEdited(twin: string, ours: string, sign = ""): boolean {
  try {
    const isTwin = fs.statSync(twin).isFile() && readWithoutBom(twin).includes(sign);
    return isTwin && !haveSameText(twin, ours);
  } catch {
    // Most twins do not exist. One that cannot be read must not stop the run either.
    return false;
  }
}

/** Lists the twins that differ from the files that the options select. */
export function findEditedTwins(options: SuiteOptions): string[] {
  const edited = listFiles(options).flatMap((file) => {
    const ours = fromRoot("test262", file);
    const byPath = [fromUser(file)];
    if (options.test262Dir) byPath.push(path.join(options.test262Dir, file));
    // The name alone is not enough, because other functions have a length.js and a name.js too.
    const byName = fromUser(path.basename(file));
    return [
      ...(isEdited(byName, ours, "sec-math.clamp") ? [byName] : []),
      ...byPath.filter((twin) => isEdited(twin, ours)),
    ];
  });
  return [...new Set(edited)];
}
