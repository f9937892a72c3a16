import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import { killTree } from "../scripts/engines/process.ts";
import { useBrowser } from "./support/browser.mjs";
import { isWindows, outputOf, until } from "./support/commands.mjs";
import { folderWith } from "./support/files.mjs";
import { appsWithAuto, appsWithPlainImport, reactRouterApp } from "./support/framework-apps.mjs";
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

/** Builds an app, and returns the folder in which to start its server. */
function built({ files, dependencies = [], build, output }) {
  const cwd = appWith(files);
  // These are listed only after the install, because the app already has links to them.
  for (const name of dependencies)
    outputOf("npm", ["pkg", "set", `dependencies.${name}=*`], { cwd });
  outputOf("node", build, { cwd, env });
  return output ? deployed(cwd, output) : cwd;
}

describe("an app that follows docs/usage.md", function () {
  this.timeout(600_000);
  const newPage = useBrowser();

  /** Opens a page, clicks the link if one is given, and returns the text that then appears. */
  async function textInBrowser({ url }, link) {
    const page = await newPage();
    const errors = [];
    page.on("pageerror", ({ message }) => errors.push(message));
    await page.goto(url);
    if (link) {
      await page.locator(link).click();
      await page.waitForSelector(link, { hidden: true });
    }
    const text = () => page.$eval("body", (body) => body.innerText.trim());
    await until(async () => errors.length > 0 || (await text()), "the page stayed empty");
    assert.deepEqual(errors, []);
    return text();
  }

  for (const [way, apps] of Object.entries({
    "the plain import": appsWithPlainImport,
    "auto in each file": appsWithAuto,
  })) {
    for (const [name, app] of Object.entries(apps)) {
      describe(`with ${way}, in ${name}`, () => {
        const { start } = app;
        let cwd;
        before(() => (cwd = built(app)));

        it("clamps in a page that renders on the server", async () =>
          assert.match(await firstResponse(start, cwd, "/page"), /<p>level 10<\/p>/));

        it("clamps in an endpoint", async () =>
          assert.equal(await firstResponse(start, cwd, "/api/level"), "level 10"));

        it("clamps in the browser", async () =>
          assert.equal(await firstResponse(start, cwd, "/browser", textInBrowser), "level 10"));
      });
    }
  }

  it("clamps with auto in an endpoint of nuxt dev", async () => {
    const cwd = appWith(appsWithAuto.Nuxt.files);
    assert.equal(await firstResponse(nuxtDev, cwd, "/api/level"), "level 10");
  });

  it("clamps with the plain import in a clientLoader of React Router, after a link", async () => {
    const cwd = built(reactRouterApp);
    const followLink = (response) => textInBrowser(response, "a[href='/level']");
    assert.equal(await firstResponse(reactRouterApp.start, cwd, "/", followLink), "level 10");
  });
});

describe("the packed tarball", function () {
  this.timeout(600_000);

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
