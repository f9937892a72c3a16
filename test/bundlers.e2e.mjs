import assert from "node:assert/strict";
import { outputOf } from "./support/commands.mjs";
import { folderWith } from "./support/files.mjs";
import { projectWith } from "./support/project.mjs";
import { buildWithVite, bundlers, outputOfBundle } from "./support/bundlers.mjs";
import { expected, installers, programs } from "./support/programs.mjs";

describe("the packed tarball, built by", function () {
  this.timeout(600_000);
  let cwd;
  before(() => (cwd = projectWith(programs)));

  for (const [name, bundle] of Object.entries(bundlers)) {
    describe(name, () => {
      const readsModules = name !== "Browserify";
      const readable = (files) => files.filter((file) => readsModules || file.endsWith(".cjs"));

      for (const file of readable(["app.mjs", "app.cjs", "mixed.mjs"])) {
        it(`runs ${file}`, async () =>
          assert.equal(outputOfBundle(await bundle(cwd, file)), expected));
      }

      for (const file of readable(Object.keys(installers))) {
        it(`installs the function in ${file}`, async () =>
          assert.equal(outputOfBundle(await bundle(cwd, file)), "10"));
      }

      if (!readsModules) return;
      it("has no shim in the plain import", async () => {
        const code = await bundle(cwd, "plain-only.mjs");
        assert.equal(outputOfBundle(code, "15"), "10");
        assert.doesNotMatch(code, /cannot be installed/);
      });
    });
  }

  for (const vite of ["vite5", "vite7", "vite"]) {
    it(`${vite}, with two inputs, installs the function before the code that they share`, async () => {
      const page = `import "math-clamp/auto"; import { limit } from "./shared.js"; console.log(limit);`;
      const shared = `export const limit = Math.clamp(15, 0, 10);`;
      const project = projectWith({ "a.js": page, "b.js": page, "shared.js": shared });
      const chunks = await buildWithVite(vite, project, ["a.js", "b.js"]);
      const built = folderWith({
        "package.json": `{ "type": "module" }`,
        ...Object.fromEntries(chunks.map(({ fileName, code }) => [fileName, code])),
      });
      const pages = chunks.filter(({ isEntry }) => isEntry);
      assert.deepEqual(
        pages.map(({ fileName }) => outputOf("node", [fileName], { cwd: built })),
        ["10", "10"],
      );
    });
  }

  it("a resolver with import, but not module, has ES modules alone", async () => {
    // Passing any list of conditions, even an empty one, turns off esbuild's "module" condition.
    const code = await bundlers.esbuild(cwd, "app.mjs", { conditions: [], minify: false });
    assert.doesNotMatch(code, /__commonJS/);
    assert.equal(outputOfBundle(code), expected);
  });
});
