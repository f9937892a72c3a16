import assert from "node:assert/strict";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { stripVTControlCharacters } from "node:util";
import { execaSync } from "execa";
import { launchBrowser } from "../../scripts/engines/browser-host.ts";
import { requireEngine } from "../../scripts/engines/locate.ts";
import { fromRoot, root } from "../../scripts/paths.ts";

let scratch;

/** A new folder outside the checkout, with these files in it and a space in its path. */
export function folderWith(files = {}) {
  if (!scratch) {
    scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "clamp test ")));
    process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));
  }
  const folder = fs.mkdtempSync(scratch + path.sep);
  for (const [name, contents] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), contents, { mode: 0o755 });
  }
  return folder;
}

export const fileWith = (contents, name = "a file.js") =>
  path.join(folderWith({ [name]: contents }), name);

export const isWindows = process.platform === "win32";

/** `it`, but on Windows a skip that names what is missing there. */
export const itOnPosix = (need, title, test) =>
  isWindows ? it.skip(`${title} (skipped: Windows has no ${need})`) : it(title, test);

/** An executable file that starts this command line, as an entry for `folderWith`. */
export function launcher(name, ...words) {
  const line = words.map((word) => `"${word}"`).join(" ");
  return isWindows
    ? { [`${name}.cmd`]: `@${line} %*\r\n` }
    : { [name]: `#!/bin/sh\nexec ${line} "$@"\n` };
}

/** Output comes without colour, which tools add even to a pipe under CI or FORCE_COLOR. */
export function run(command, args, options) {
  const settings = { cwd: root, reject: false, stripFinalNewline: false, ...options };
  const { exitCode, stdout, stderr, originalMessage } = execaSync(command, args, settings);
  const plain = (text) => stripVTControlCharacters(text ?? "").replaceAll("\r\n", "\n");
  return { status: exitCode, stdout: plain(stdout), stderr: plain(stderr), error: originalMessage };
}

/** Runs a line as a user who pastes it into sh or cmd does. */
export const runLine = (line, options) => run(line, [], { shell: true, ...options });

/** The standard output of a command that has to succeed. */
export function outputOf(command, args, options) {
  const { status, stdout, stderr, error } = run(command, args, options);
  assert.equal(status, 0, `${command} ${args.join(" ")}\n${error ?? ""}${stdout}${stderr}`);
  return stdout.trim();
}

/** Node's arguments for one of our TypeScript commands. */
export const script = (file, ...args) => ["scripts/run.mjs", file, ...args];

/** A copy that a test may edit. It is inside the checkout, and so finds the installed packages. */
export function copyOfProject() {
  const folder = fs.mkdtempSync(fromRoot(".copy-"));
  process.on("exit", () => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  const filter = (file) => !/^(\.git|\.copy-.*|out|bin|node_modules)$/.test(path.basename(file));
  for (const name of fs.readdirSync(root)) {
    fs.cpSync(fromRoot(name), path.join(folder, name), { recursive: true, filter });
  }
  return folder;
}

/** The text with one part replaced, which has to be there. */
export function replaced(text, part, replacement) {
  assert(text.includes(part), `"${part}" is missing`);
  return text.replace(part, () => replacement);
}

export const editFile = (file, part, replacement) =>
  fs.writeFileSync(file, replaced(fs.readFileSync(file, "utf8"), part, replacement));

export async function until(condition, message) {
  for (let tries = 0; !condition(); tries++) {
    assert(tries < 300, message);
    await setTimeout(100);
  }
}

/** Starts a browser for the tests of this `describe`, and returns a function that opens a page. */
export function useBrowser(name = "chromium") {
  const pages = [];
  let browser;
  before(async () => {
    browser = await launchBrowser(requireEngine(name), {
      scratch: folderWith(),
      timeoutSeconds: 60,
    });
  });
  afterEach(() => Promise.all(pages.splice(0).map((page) => page.close())));
  after(() => browser?.close());
  return async () => pages[pages.push(await browser.newPage()) - 1];
}

const contentTypes = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

/** Serves a folder for the tests of this `describe`, and returns a function from path to URL. */
export function useServer(folder, headers) {
  const server = http.createServer(({ url }, response) => {
    const file = path.join(folder, new URL(url, "http://host").pathname);
    const exists = fs.statSync(file, { throwIfNoEntry: false })?.isFile();
    const type = contentTypes[path.extname(file)] ?? "application/octet-stream";
    response.writeHead(exists ? 200 : 404, { "content-type": type, ...headers });
    response.end(exists ? fs.readFileSync(file) : "");
  });
  before(() => once(server.listen(0, "127.0.0.1"), "listening"));
  after(() => server.close());
  return (file) => `http://127.0.0.1:${server.address().port}/${file}`;
}

const { name, version } = JSON.parse(fs.readFileSync(fromRoot("package.json"), "utf8"));

/** The one that the site offers. */
export const tarball = fromRoot(`out/${name}-${version}.tgz`);

/** A user's project with these files, into which the package was installed. */
export function projectWith(files) {
  const cwd = folderWith({ "package.json": `{ "private": true }`, ...files });
  outputOf("npm", ["install", "--no-audit", "--no-fund", tarball], { cwd });
  return cwd;
}
