import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import { killTree } from "../scripts/engines/process.ts";
import { isWindows, outputOf, until } from "./support/commands.mjs";
import { folderWith } from "./support/files.mjs";
import { projectWith } from "./support/project.mjs";
import { latestTool } from "./support/latest-tools.mjs";

const env = { ...process.env, NUXT_TELEMETRY_DISABLED: "1" };
const nuxt = latestTool("nuxt/bin/nuxt.mjs");

/** Creates a project that has the package installed, with links to these tools beside it. */
function projectUsing(tools, files) {
  const cwd = projectWith(files);
  for (const name of tools) {
    fs.symlinkSync(latestTool(name), `${cwd}/node_modules/${name}`, "junction");
  }
  return cwd;
}

async function freePort() {
  const server = net.createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts a server with these arguments for Node, and returns the first page that it serves. */
async function pageServedBy(args, cwd) {
  const address = { HOST: "127.0.0.1", PORT: await freePort() };
  const server = spawn(process.execPath, args, {
    cwd,
    env: { ...env, ...address },
    // Nuxt's development server starts other processes, which have to be stopped with it.
    detached: !isWindows,
    stdio: ["ignore", "ignore", "inherit"],
  });
  try {
    let response;
    await until(async () => {
      response = await fetch(`http://${address.HOST}:${address.PORT}/`).catch(() => undefined);
      // The development server answers 503 until it has built the app.
      return response && response.status !== 503;
    }, "the server did not start");
    return await response.text();
  } finally {
    killTree(server);
  }
}

describe("the packed tarball", function () {
  this.timeout(600_000);

  const plainImports = `import { clamp } from "math-clamp"; import { median } from "math-clamp/ordered";`;
  const autoSetUp = {
    "app/plugins/clamp.js": `import "math-clamp/auto"; export default () => {};`,
    "nuxt.config.mjs": `export default { build: { transpile: ["math-clamp"] } };`,
  };
  const pageWith = (imports, call) => `<script setup>${imports} const level = ${call};</script>
    <template><p>level {{ level }}</p></template>`;

  for (const [what, imports, call, files] of [
    ["the plain imports", plainImports, "clamp(median(15, 0, 20), 0, 10)"],
    ["auto, set up as docs/usage.md says", "", "Math.clamp(15, 0, 10)", autoSetUp],
  ]) {
    it(`serves a Nuxt page from another folder, with ${what}`, async () => {
      const cwd = projectUsing(["nuxt", "vue"], {
        "app/app.vue": pageWith(imports, call),
        ...files,
      });
      outputOf("node", [nuxt, "build"], { cwd, env });
      const deployed = `${folderWith()}/output`;
      fs.renameSync(`${cwd}/.output`, deployed);
      fs.rmSync(cwd, { recursive: true });
      assert.match(await pageServedBy([`${deployed}/server/index.mjs`]), /<p>level 10<\/p>/);
    });
  }

  it("serves a page from nuxt dev, with auto and the plain imports", async () => {
    const cwd = projectUsing(["nuxt", "vue"], {
      ...autoSetUp,
      "app/app.vue": pageWith(plainImports, "Math.clamp(clamp(median(15, 0, 20), 0, 12), 0, 10)"),
    });
    assert.match(await pageServedBy([nuxt, "dev"], cwd), /<p>level 10<\/p>/);
  });

  it("is a setup file for Vitest, with the function that the tests import", () => {
    const cwd = projectUsing(["vitest"], {
      "vitest.config.mjs": `export default { test: { setupFiles: ["math-clamp/auto"] } };`,
      "a.test.mjs": `import { clamp } from "math-clamp"; import { expect, test } from "vitest";
        test("clamp", () => expect([Math.clamp, clamp(15, 0, 10)]).toEqual([clamp, 10]));`,
    });
    const output = outputOf("node", [latestTool("vitest/vitest.mjs"), "run"], { cwd });
    assert.match(output, /Tests +1 passed/);
  });
});
