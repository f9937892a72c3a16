import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import { killTree } from "../scripts/engines/process.ts";
import { useBrowser } from "./support/browser.mjs";
import { isWindows, outputOf, until } from "./support/commands.mjs";
import { folderWith } from "./support/files.mjs";
import { apps } from "./support/framework-apps.mjs";
import { projectWith } from "./support/project.mjs";
import { latestTool } from "./support/latest-tools.mjs";

const env = {
  ...process.env,
  ASTRO_TELEMETRY_DISABLED: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  NUXT_TELEMETRY_DISABLED: "1",
};
const nuxtDev = [latestTool("nuxt/bin/nuxt.mjs"), "dev"];

/** Creates a project that has the package installed, with links to all the frameworks beside it. */
function appWith(files) {
  const cwd = projectWith({ "package.json": `{ "private": true, "type": "module" }`, ...files });
  for (const name of fs.readdirSync(latestTool("")).filter((name) => !name.startsWith("."))) {
    fs.symlinkSync(latestTool(name), `${cwd}/node_modules/${name}`, "junction");
  }
  return cwd;
}

/** Moves a build's output to a folder that has nothing else, as a deployment does. */
function deployed(cwd, output) {
  const server = folderWith();
  fs.renameSync(`${cwd}/${output}`, `${server}/${output}`);
  fs.rmSync(cwd, { recursive: true });
  return server;
}

async function freePort() {
  const server = net.createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/**
 * Starts a server with these arguments for Node, and returns what `read` makes of its first
 * response. Each request gets a new server, because an earlier one could have loaded the polyfill.
 */
async function firstResponse(args, cwd, route = "/", read = (response) => response.text()) {
  const address = { HOST: "127.0.0.1", PORT: await freePort() };
  const url = `http://${address.HOST}:${address.PORT}${route}`;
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
      response = await fetch(url).catch(() => undefined);
      // The development server answers 503 until it has built the app.
      return response && response.status !== 503;
    }, "the server did not start");
    return await read(response);
  } finally {
    killTree(server);
  }
}

describe("an import in each file that calls Math.clamp", function () {
  this.timeout(600_000);
  const newPage = useBrowser();

  async function textInBrowser({ url }) {
    const page = await newPage();
    const errors = [];
    page.on("pageerror", ({ message }) => errors.push(message));
    await page.goto(url);
    const text = () => page.$eval("body", (body) => body.innerText.trim());
    await until(async () => errors.length > 0 || (await text()), "the page stayed empty");
    assert.deepEqual(errors, []);
    return text();
  }

  for (const [name, { files, build, output, start }] of Object.entries(apps)) {
    describe(`in ${name}`, () => {
      let cwd;
      before(() => {
        cwd = appWith(files);
        outputOf("node", build, { cwd, env });
        if (output) cwd = deployed(cwd, output);
      });

      it("reaches a page that renders on the server", async () =>
        assert.match(await firstResponse(start, cwd, "/page"), /<p>level 10<\/p>/));

      it("reaches an endpoint", async () =>
        assert.equal(await firstResponse(start, cwd, "/api/level"), "level 10"));

      it("reaches the browser", async () =>
        assert.equal(await firstResponse(start, cwd, "/browser", textInBrowser), "level 10"));
    });
  }

  it("reaches an endpoint in nuxt dev", async () => {
    const cwd = appWith(apps.Nuxt.files);
    assert.equal(await firstResponse(nuxtDev, cwd, "/api/level"), "level 10");
  });
});

describe("the packed tarball", function () {
  this.timeout(600_000);

  const plainImports = `import { clamp } from "math-clamp"; import { median } from "math-clamp/ordered";`;
  // Released apps load the polyfill in this way, which reaches their pages but not server/.
  const inPlugin = {
    "app/plugins/clamp.js": `import "math-clamp/auto"; export default () => {};`,
    "nuxt.config.mjs": `export default { build: { transpile: ["math-clamp"] } };`,
  };
  const pageWith = (imports, call) => `<script setup>${imports} const level = ${call};</script>
    <template><p>level {{ level }}</p></template>`;

  for (const [what, imports, call, files] of [
    ["the plain imports", plainImports, "clamp(median(15, 0, 20), 0, 10)"],
    ["auto in a plugin", "", "Math.clamp(15, 0, 10)", inPlugin],
  ]) {
    it(`serves a Nuxt page from another folder, with ${what}`, async () => {
      const cwd = appWith({
        "app/app.vue": pageWith(imports, call),
        ...files,
      });
      const { build, output, start } = apps.Nuxt;
      outputOf("node", build, { cwd, env });
      assert.match(await firstResponse(start, deployed(cwd, output)), /<p>level 10<\/p>/);
    });
  }

  it("serves a page from nuxt dev, with auto and the plain imports", async () => {
    const cwd = appWith({
      ...inPlugin,
      "app/app.vue": pageWith(plainImports, "Math.clamp(clamp(median(15, 0, 20), 0, 12), 0, 10)"),
    });
    assert.match(await firstResponse(nuxtDev, cwd), /<p>level 10<\/p>/);
  });

  it("is a setup file for Vitest, with the function that the tests import", () => {
    const cwd = appWith({
      "vitest.config.mjs": `export default { test: { setupFiles: ["math-clamp/auto"] } };`,
      "a.test.mjs": `import { clamp } from "math-clamp"; import { expect, test } from "vitest";
        test("clamp", () => expect([Math.clamp, clamp(15, 0, 10)]).toEqual([clamp, 10]));`,
    });
    const output = outputOf("node", [latestTool("vitest/vitest.mjs"), "run"], { cwd });
    assert.match(output, /Tests +1 passed/);
  });
});
