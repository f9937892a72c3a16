import assert from "node:assert/strict";
import fs from "node:fs";
import { requireEngine } from "../scripts/engines/locate.ts";
import { fromRoot } from "../scripts/paths.ts";
import { outputOf, run } from "./support/commands.mjs";
import { folderWith } from "./support/files.mjs";
import { projectWith, tarball } from "./support/project.mjs";
import { bundlers, outputOfBundle } from "./support/bundlers.mjs";
import { expected, programs, readmeResults } from "./support/programs.mjs";
import { useRepository } from "./support/repository.mjs";
import { tool } from "./support/tools.mjs";

describe("installing", function () {
  this.timeout(600_000);
  const repository = useRepository();
  const sources = {
    "the tarball": () => tarball,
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
        const printed = run(command, [...args, getSource()], { cwd });
        assert.equal(printed.status, 0, printed.stderr);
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

  for (const [manager, getCommand] of Object.entries(managers)) {
    it(`an upgrade with ${manager} gives the new code, and no longer needs the old tarball`, () => {
      const old = { name: "math-clamp", version: "0.0.1" };
      const source = folderWith({ "package.json": JSON.stringify(old) });
      const cwd = folderWith({
        "package.json": "{}",
        "new.tgz": fs.readFileSync(tarball),
        ...programs,
      });
      const oldTarball = outputOf("npm", ["pack", "--silent", source], { cwd });
      const [command, ...args] = getCommand();
      for (const file of [oldTarball, "new.tgz"])
        outputOf(command, [...args, `./${file}`], { cwd });
      assert.equal(outputOf("node", ["readme.mjs"], { cwd }), readmeResults);

      for (const file of [oldTarball, "node_modules"])
        fs.rmSync(`${cwd}/${file}`, { recursive: true });
      outputOf(command, ["install", ...args.slice(1)], { cwd });
      assert.equal(outputOf("node", ["readme.mjs"], { cwd }), readmeResults);
    });
  }

  // library.latest.mjs tests the recipe for a library that has a bundler.
  it("a library that copies the function, as docs/usage.md says, runs without this package", () => {
    const manifest = { name: "lib", version: "1.0.0", type: "module", files: ["dist"] };
    const library = projectWith({ "package.json": JSON.stringify(manifest) }, "--save-dev");
    fs.cpSync(fromRoot("polyfill/src/implementation.ts"), `${library}/src/implementation.ts`);
    const build = ["--strict", "--module", "nodenext", "--declaration", "--outDir", "dist"];
    outputOf(tool("typescript/bin/tsc"), [...build, "src/implementation.ts"], { cwd: library });
    const shipped = `${library}/node_modules/math-clamp/dist/esm/implementation.js`;
    fs.cpSync(shipped, `${library}/dist/clamp.mjs`);
    outputOf("npm", ["pack"], { cwd: library });

    const app = `import compiled from "lib/dist/implementation.js";
      import copied from "lib/dist/clamp.mjs";
      console.log(compiled(15, null, 10)); console.log(copied(-5, 0));`;
    for (const [command, ...args] of Object.values(managers).map((get) => get())) {
      const cwd = folderWith({ "package.json": `{ "private": true }`, "app.mjs": app });
      outputOf(command, [...args, `${library}/lib-1.0.0.tgz`], { cwd });
      assert.equal(outputOf("node", ["app.mjs"], { cwd }), "10\n0");
      assert(!fs.existsSync(`${cwd}/node_modules/math-clamp`));
    }
  });

  it("npm ci prints no warning", () => {
    const { status, stderr } = run("npm", ["ci", "--no-audit"], { cwd: repository });
    assert.equal(status, 0, stderr);
    assert.doesNotMatch(stderr, /warn/i);
  });
});
