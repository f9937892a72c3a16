import assert from "node:assert/strict";
import { projectWith } from "../../test-support.mjs";
import { bundlers, outputOfBundle } from "./bundlers.mjs";
import { expected, installers, programs } from "./programs.mjs";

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

  it("a resolver with browser and import, but not module, has ES modules alone", async () => {
    // Any list of conditions takes the place of esbuild's "module".
    const code = await bundlers.esbuild(cwd, "app.mjs", { conditions: [], minify: false });
    assert.doesNotMatch(code, /__commonJS/);
    assert.equal(outputOfBundle(code), expected);
  });
});
