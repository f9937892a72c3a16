import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import { outputOf } from "./support/commands.mjs";
import { folderWith } from "./support/files.mjs";
import { projectWith } from "./support/project.mjs";
import { latestTool } from "./support/latest-tools.mjs";

/** A project that has the package installed, and these tools beside it. */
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

async function pageServedBy(entry) {
  const env = { ...process.env, HOST: "127.0.0.1", PORT: await freePort() };
  const server = spawn(process.execPath, [entry], { env, stdio: ["ignore", "pipe", "inherit"] });
  try {
    await once(server.stdout, "data");
    return await (await fetch(`http://${env.HOST}:${env.PORT}/`)).text();
  } finally {
    server.kill();
  }
}

describe("the packed tarball", function () {
  this.timeout(600_000);

  for (const [what, imports, call, files] of [
    [
      "the plain imports",
      `import { clamp } from "math-clamp"; import { median } from "math-clamp/ordered";`,
      "clamp(median(15, 0, 20), 0, 10)",
    ],
    [
      "auto, set up as docs/usage.md says",
      "",
      "Math.clamp(15, 0, 10)",
      {
        "app/plugins/clamp.js": `import "math-clamp/auto"; export default () => {};`,
        "nuxt.config.mjs": `export default { build: { transpile: ["math-clamp"] } };`,
      },
    ],
  ]) {
    it(`serves a Nuxt page from another folder, with ${what}`, async () => {
      const cwd = projectUsing(["nuxt", "vue"], {
        "app/app.vue": `<script setup>${imports} const level = ${call};</script>
          <template><p>level {{ level }}</p></template>`,
        ...files,
      });
      const env = { ...process.env, NUXT_TELEMETRY_DISABLED: "1" };
      outputOf("node", [latestTool("nuxt/bin/nuxt.mjs"), "build"], { cwd, env });
      const deployed = `${folderWith()}/output`;
      fs.renameSync(`${cwd}/.output`, deployed);
      fs.rmSync(cwd, { recursive: true });
      assert.match(await pageServedBy(`${deployed}/server/index.mjs`), /<p>level 10<\/p>/);
    });
  }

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
