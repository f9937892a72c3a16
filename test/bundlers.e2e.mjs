import assert from "node:assert/strict";
import { runHere } from "../scripts/conformance/test/support.mjs";
import { asScript, buildWithVite, bundlers, outputOfBundle } from "./support/bundlers.mjs";
import { outputOf } from "./support/commands.mjs";
import { orderedPrograms, otherChunk } from "./support/ordered-programs.mjs";
import { expected, installers, programs } from "./support/programs.mjs";
import { projectWith } from "./support/project.mjs";

describe("the packed tarball, built by", function () {
  this.timeout(600_000);
  let cwd;
  before(() => (cwd = projectWith({ ...programs, ...orderedPrograms, ...otherChunk })));

  for (const [name, bundle] of Object.entries(bundlers)) {
    describe(name, () => {
      const readsModules = name !== "Browserify";
      const readable = (files) => files.filter((file) => readsModules || file.endsWith(".cjs"));
      const [auto, ...otherInstallers] = readable(Object.keys(installers));

      for (const file of readable(["app.mjs", "app.cjs", "mixed.mjs"])) {
        it(`runs ${file}`, async () =>
          assert.equal(outputOfBundle(await bundle(cwd, file)), expected));
      }

      it(`passes the conformance suite with ${auto}`, async () => {
        const { passed, failures, skips } = await runHere(asScript(await bundle(cwd, auto)), []);
        assert.deepEqual([failures, skips], [[], []]);
        assert(passed > 0);
      });

      for (const file of otherInstallers) {
        it(`installs the function in ${file}`, async () =>
          assert.equal(outputOfBundle(await bundle(cwd, file)), "10"));
      }

      for (const file of readable(Object.keys(orderedPrograms))) {
        it(`gives the unbundled output of ${file}`, async () => {
          const chunks = await bundle(cwd, file);
          assert.equal(chunks.length > 1, /dynamic|chunks/.test(file), "the build is split");
          assert.equal(outputOfBundle(chunks), outputOf("node", [file], { cwd }));
        });
      }

      if (!readsModules) return;
      it("has no shim in the plain import", async () => {
        const chunks = await bundle(cwd, "plain-only.mjs");
        assert.equal(outputOfBundle(chunks, "15"), "10");
        assert.doesNotMatch(asScript(chunks), /cannot be installed/);
      });
    });
  }

  for (const vite of ["vite5", "vite7", "vite"]) {
    it(`${vite}, with two inputs, installs the function before the code that they share`, async () => {
      const page = `import "math-clamp/auto"; import { limit } from "./shared.js"; console.log(limit);`;
      const shared = `export const limit = Math.clamp(15, 0, 10);`;
      const project = projectWith({ "a.js": page, "b.js": page, "shared.js": shared });
      assert.equal(outputOfBundle(await buildWithVite(vite, project, "a.js", "b.js")), "10\n10");
    });
  }

  it("a resolver with import, but not module, has ES modules alone", async () => {
    // Passing any list of conditions, even an empty one, turns off esbuild's "module" condition.
    const chunks = await bundlers.esbuild(cwd, "app.mjs", { conditions: [], minify: false });
    assert.doesNotMatch(asScript(chunks), /__commonJS/);
    assert.equal(outputOfBundle(chunks), expected);
  });
});
