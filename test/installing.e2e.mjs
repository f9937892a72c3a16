import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { requireEngine } from "../scripts/engines/locate.ts";
import { readFromDisk } from "../scripts/interpreter/source.ts";
import { fromRoot } from "../scripts/paths.ts";
import { useServer } from "./support/browser.mjs";
import { outputOf, run, runLine } from "./support/commands.mjs";
import { folderWith } from "./support/files.mjs";
import { tarball } from "./support/project.mjs";
import { bundlers, outputOfBundle } from "./support/bundlers.mjs";
import { expected, programs, readmeResults } from "./support/programs.mjs";
import { useRepository } from "./support/repository.mjs";
import { tool } from "./support/tools.mjs";

describe("installing", function () {
  this.timeout(600_000);
  const site = useServer(fromRoot("out"));
  const repository = useRepository();
  const sources = {
    "the tarball": () => tarball,
    "the tarball's URL": () => site(path.basename(tarball)),
    git: () => `git+file://${repository}`,
  };
  const managers = {
    npm: () => ["npm", "install", "--no-audit", "--no-fund"],
    pnpm: () => [tool(".bin/pnpm"), "add", "--store-dir", folderWith()],
    "Yarn 1": () => [tool(".bin/yarn"), "add", "--non-interactive", "--cache-folder", folderWith()],
    Bun: () => [requireEngine("bun").path, "add", "--cache-dir", folderWith()],
  };

  for (const [source, getSource] of Object.entries(sources)) {
    for (const manager of source === "git" ? ["npm", "Yarn 1"] : Object.keys(managers)) {
      it(`${source} with ${manager} gives the README's results, bundled or not`, async () => {
        const cwd = folderWith({ "package.json": `{ "private": true }`, ...programs });
        const [command, ...args] = managers[manager]();
        // A synchronous call would block this process, which is also serving the tarball.
        const printed = await promisify(execFile)(command, [...args, getSource()], { cwd });
        if (source !== "git") assert.doesNotMatch(printed.stdout + printed.stderr, /warn|blocked/i);
        assert.equal(outputOf("node", ["mixed.mjs"], { cwd }), expected);
        assert.equal(outputOf("node", ["readme.mjs"], { cwd }), readmeResults);
        assert.equal(
          outputOf("node", ["plugin.mjs"], { cwd }),
          "no-broken-clamp,prefer-math-clamp",
        );
        for (const name of ["Vite 7", "Rollup 4"]) {
          assert.equal(outputOfBundle(await bundlers[name](cwd, "readme.mjs")), readmeResults);
        }
      });
    }
  }

  it("a library that follows docs/usage.md runs where this package is missing", () => {
    const [, recipe] = /## In a library.*?```sh\n(.*?)\n```/s.exec(readFromDisk("docs/usage.md"));
    const { esbuild } = JSON.parse(readFromDisk("package.json")).devDependencies;
    const manifest = { name: "lib", version: "1.0.0", type: "module", files: ["dist"] };
    const library = folderWith({
      "package.json": JSON.stringify({ ...manifest, devDependencies: { esbuild } }),
      [path.basename(tarball)]: fs.readFileSync(tarball),
      "src/index.js": `import { clamp } from "math-clamp"; console.log(clamp(15, null, 10));`,
      // A library that has no bundler makes this copy instead.
      "dist/clamp.mjs": readFromDisk("dist/esm/implementation.js"),
    });
    for (const line of recipe.split("\n"))
      assert.equal(runLine(line, { cwd: library }).status, 0, line);

    const app = `import "lib/dist/index.js"; import clamp from "lib/dist/clamp.mjs"; console.log(clamp(-5, 0));`;
    for (const [command, ...args] of Object.values(managers).map((get) => get())) {
      const cwd = folderWith({ "package.json": `{ "private": true }`, "app.mjs": app });
      outputOf(command, [...args, `${library}/lib-1.0.0.tgz`], { cwd });
      assert.equal(outputOf("node", ["app.mjs"], { cwd }), "10\n0");
      assert(!fs.existsSync(`${cwd}/node_modules/math-clamp`));
      assert(fs.existsSync(`${cwd}/node_modules/lib/dist/LICENSE-math-clamp`));
    }
  });

  it("npm ci prints no warning", () => {
    const { status, stderr } = run("npm", ["ci", "--no-audit"], { cwd: repository });
    assert.equal(status, 0, stderr);
    assert.doesNotMatch(stderr, /warn/i);
  });
});
