import { randomUUID } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { root } from "../../scripts/paths.ts";
import { outputOf } from "./commands.mjs";

/** Makes a git repository of the sources for the tests of this `describe`, and returns its path. */
export function useRepository() {
  // The path has no space in it, because Yarn 1 cannot clone from a path that has one.
  const cwd = path.join(os.tmpdir(), `clamp-${randomUUID()}`);
  const git = (...args) => outputOf("git", args, { cwd });
  before(() => {
    fs.mkdirSync(cwd);
    git("init");
    git("--work-tree", root, "add", "--all");
    git("-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "Copy");
    git("reset", "--hard");
  });
  after(() => fs.rmSync(cwd, { recursive: true }));
  return cwd;
}
