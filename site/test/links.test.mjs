import assert from "node:assert/strict";
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { fromRoot } from "../../scripts/paths.ts";
import { attributesIn } from "./html.mjs";

const site = `${pathToFileURL(fromRoot("out"))}/`;
const pages = fs.readdirSync(fromRoot("out"), { recursive: true });
const read = (url) => fs.readFileSync(url, "utf8");

describe("each link and anchor leads to something inside out/, from", () => {
  for (const page of pages.filter((name) => name.endsWith(".html"))) {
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
