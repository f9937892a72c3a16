import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { readFromDisk } from "../scripts/paths.ts";
import { outputOf, run } from "./support/commands.mjs";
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
  const repository = useRepository();
  const name = path.basename(tarball);

  for (const line of new Set([...lines, `npm install --strict-allow-scripts ./${name}`])) {
    it(line, () => {
      const files = { "package.json": "{}", [name]: fs.readFileSync(tarball), ...programs };
      const cwd = folderWith(files);
      const [, ...args] = line.replace(/git\+https:.*/, `git+file://${repository}`).split(" ");
      const { status, stderr } = run("node", [latestTool("npm/bin/npm-cli.js"), ...args], { cwd });
      assert.equal(status, 0, stderr);
      assert.equal(outputOf("node", ["readme.mjs"], { cwd }), readmeResults);
      if (!line.includes("git+")) assert.doesNotMatch(stderr, /math-clamp|script/);
    });
  }
});
