import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { fromRoot } from "../../scripts/paths.ts";
import { tarball } from "../../test/support/project.mjs";
import { attributesIn } from "./html.mjs";

const site = `${pathToFileURL(fromRoot("out"))}/`;
const pages = fs
  .readdirSync(fromRoot("out"), { recursive: true })
  .filter((name) => name.endsWith(".html"));
const read = (url) => fs.readFileSync(url, "utf8");

it("the manual offers the downloads, and no page names another tarball", () => {
  const name = path.basename(tarball);
  for (const [page, files] of Object.entries({
    "index.html": [name],
    "usage.html": [name, "math-clamp.min.js", "math-clamp.es5.js"],
  })) {
    const links = read(fromRoot("out/docs", page)).match(/(?<=href="\.\.\/)[^"]+(?=" download)/g);
    assert.deepEqual(links, files, page);
  }
  for (const page of pages) {
    for (const named of read(fromRoot("out", page)).match(/math-clamp-[\w.-]*\.tgz/g) ?? []) {
      assert.equal(named, name, page);
    }
  }
});

describe("each link and anchor leads to something inside out/, from", () => {
  for (const page of pages) {
    it(page, () => {
      const pageUrl = pathToFileURL(fromRoot("out", page));
      const links = attributesIn(read(pageUrl), "href", "src").filter(
        (link) => !/^(https|data):/.test(link),
      );
      assert.notDeepEqual(links, []);
      for (const link of new Set(links)) {
        const url = new URL(link, pageUrl);
        assert(url.href.startsWith(site) && fs.statSync(url).isFile(), link);
        const id = decodeURIComponent(url.hash.slice(1));
        if (id) assert(attributesIn(read(url), "id").includes(id), link);
      }
    });
  }
});
