import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { launchBrowser } from "../../scripts/engines/launch-browser.ts";
import { requireEngine } from "../../scripts/engines/locate.ts";
import { folderWith } from "./files.mjs";

/** Starts a browser for the tests of this `describe`, and returns a function that opens a page. */
export function useBrowser(name = "chromium") {
  const pages = [];
  let browser;
  before(async () => {
    browser = await launchBrowser(requireEngine(name), {
      scratch: folderWith(),
      timeoutSeconds: 60,
      signal: new AbortController().signal,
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
