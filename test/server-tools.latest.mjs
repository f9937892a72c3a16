// Tests the package in tools that build or load code for a server. They set the `node` export
// condition, as Node does, but they need ES modules.

import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { bundlers, outputOfBundle } from "./support/bundlers.mjs";
import { outputOf } from "./support/commands.mjs";
import { expected, installers, programs } from "./support/programs.mjs";
import { projectWith } from "./support/project.mjs";
import { requireTool, tool } from "./support/tools.mjs";

const medianProgram = `import { median } from "math-clamp/ordered"; console.log(median(15, 0, 10));`;

/** Maps each ES module to its output. Together they import every entry that an app can import. */
const outputs = {
  "app.mjs": expected,
  "median.mjs": "10",
  ...Object.fromEntries(
    Object.keys(installers).flatMap((file) => (file.endsWith(".mjs") ? [[file, "10"]] : [])),
  ),
};

/**
 * This script loads each file through Vite's development server. It first deletes any Math.clamp
 * that the previous file installed.
 */
const loadWithVite = `
  const [viteUrl, noExternal, ...files] = process.argv.slice(2);
  const { createServer } = await import(viteUrl);
  for (const file of files) {
    delete Math.clamp;
    const server = await createServer({
      logLevel: "error",
      server: { middlewareMode: true, hmr: false, ws: false, watch: null },
      optimizeDeps: { noDiscovery: true },
      ssr: { noExternal: JSON.parse(noExternal) },
    });
    await server.ssrLoadModule("/" + file).finally(() => server.close());
  }`;

describe(`the packed tarball on Node ${process.versions.node}`, () => {
  let cwd;
  before(
    () =>
      (cwd = projectWith({ ...programs, "median.mjs": medianProgram, "dev.mjs": loadWithVite })),
  );

  for (const vite of ["vite5", "vite7", "vite"]) {
    for (const noExternal of [`["math-clamp"]`, "true"]) {
      it(`loads in the development server of ${vite}, with ssr.noExternal: ${noExternal}`, () => {
        const viteUrl = pathToFileURL(tool(`${vite}/dist/node/index.js`)).href;
        const output = outputOf("node", ["dev.mjs", viteUrl, noExternal, ...Object.keys(outputs)], {
          cwd,
        });
        assert.deepEqual(output.split("\n"), Object.values(outputs));
      });
    }
  }

  for (const [file, output] of Object.entries(outputs)) {
    it(`runs ${file}, built by Rollup for Node with no CommonJS plugin`, async () => {
      const bundle = await requireTool("rollup").rollup({
        input: `${cwd}/${file}`,
        plugins: [requireTool("@rollup/plugin-node-resolve")({ exportConditions: ["node"] })],
        onwarn: (warning) => assert.fail(warning.message),
      });
      assert.equal(outputOfBundle((await bundle.generate({ format: "cjs" })).output), output);
    });
  }

  describe("built by esbuild with --platform=node", () => {
    const bundleForNode = (file) => bundlers.esbuild(cwd, file, { platform: "node" });

    for (const [file, output] of Object.entries({ ...outputs, "mixed.mjs": expected })) {
      it(`runs ${file}`, async () =>
        assert.equal(outputOfBundle(await bundleForNode(file)), output));
    }

    it("has only the export of ordered that the program imports", async () => {
      const [{ code }] = await bundleForNode("median.mjs");
      assert.doesNotMatch(code, /range: |clampMagnitude/);
      assert.equal(
        code.length,
        (await bundlers.esbuild(cwd, "median.mjs", { format: "cjs" }))[0].code.length,
      );
    });
  });
});
