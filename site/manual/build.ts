// Builds the manual in out/docs/, from README.md, CHANGELOG.md and the Markdown files in docs/.

import fs from "node:fs";
import path from "node:path";
import type { Files } from "../../scripts/package/files.ts";
import { fromRoot, readFromDisk } from "../../scripts/paths.ts";
import { addressOf, htmlFileOf, listPages, wholePage } from "../layout.ts";
import { renderMarkdown } from "./markdown.ts";

/** `downloads` has the names of the files in out/ that a visitor can download. */
export function buildManual(downloads: string[]): Files {
  const pages = listPages();
  const addresses = new Map([...pages.keys()].map((page) => [page, addressOf(htmlFileOf(page))]));
  addresses.set("spec/math.clamp.emu", "../index.html");

  const files: Files = { "out/docs/style.css": readFromDisk("site/manual/style.css") };
  for (const [page, title] of pages) {
    const { html, pictures } = renderMarkdown(page, addresses, downloads);
    const file = htmlFileOf(page);
    files[`out/${file}`] = wholePage(file, title, `<main id="content">${html}</main>`);
    for (const picture of pictures) {
      files[`out/docs/${path.basename(picture)}`] = fs.readFileSync(fromRoot(picture));
    }
  }
  return files;
}
