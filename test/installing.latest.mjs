import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { fromRoot, readFromDisk } from "../scripts/paths.ts";
import { useServer } from "./support/browser.mjs";
import { outputOf } from "./support/commands.mjs";
import { folderWith } from "./support/files.mjs";
import { tarball } from "./support/project.mjs";
import { latestTool } from "./support/latest-tools.mjs";
import { programs, readmeResults } from "./support/programs.mjs";
import { useRepository } from "./support/repository.mjs";

const lines = ["README.md", "docs/usage.md"]
  .flatMap((page) => readFromDisk(page).match(/^npm install [^#\n]*[^#\s]/gm))
  .filter((line) => line.includes("math-clamp"));

describe("on npm 12", function () {
  this.timeout(600_000);
  const site = useServer(fromRoot("out"));
  const repository = useRepository();
  const name = path.basename(tarball);

  for (const line of new Set([...lines, `npm install --strict-allow-scripts ./${name}`])) {
    it(line, async () => {
      const files = { "package.json": "{}", [name]: fs.readFileSync(tarball), ...programs };
      const cwd = folderWith(files);
      const [, ...args] = line
        .replace(/git\+https:.*/, `git+file://${repository}`)
        .replace(/https:.*/, site(name))
        .split(" ");
      // A synchronous call would block this process, which is also serving the tarball.
      const npm = [latestTool("npm/bin/npm-cli.js"), ...args];
      const { stderr } = await promisify(execFile)(process.execPath, npm, { cwd });
      assert.equal(outputOf("node", ["readme.mjs"], { cwd }), readmeResults);
      if (!line.includes("git+")) assert.doesNotMatch(stderr, /math-clamp|script/);
    });
  }
});
