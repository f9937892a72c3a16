// Builds the manual in out/docs/, from README.md, CHANGELOG.md and the Markdown files in docs/.

import fs from "node:fs";
import path from "node:path";
import type { Files } from "../../scripts/package/files.ts";
import { fromRoot, readFromDisk } from "../../scripts/paths.ts";
import { escapeHtml } from "../escape-html.ts";
import { addressOf, htmlFileOf, listPages, navigation } from "../navigation.ts";
import { renderMarkdown } from "./markdown.ts";

const wholePage = (title: string, nav: string, html: string): string => `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <meta name="color-scheme" content="light dark" />
    <title>${escapeHtml(title)} – math-clamp</title>
    <link rel="icon" href="data:," />
    <link rel="stylesheet" href="../playground/style.css" />
    <link rel="stylesheet" href="style.css" />
  </head>
  <body>
    ${nav}
    <main id="content">${html}</main>
  </body>
</html>
`;

/** `downloads` has the names of the files in out/ that a visitor can download. */
export function buildManual(downloads: string[]): Files {
  const pages = listPages();
  const addresses = new Map([...pages.keys()].map((page) => [page, addressOf(htmlFileOf(page))]));
  addresses.set("spec/math.clamp.emu", "../index.html");

  const files: Files = { "out/docs/style.css": readFromDisk("site/manual/style.css") };
  for (const [page, title] of pages) {
    const { html, pictures } = renderMarkdown(page, addresses, downloads);
    files[`out/${htmlFileOf(page)}`] = wholePage(title, navigation(htmlFileOf(page)), html);
    for (const picture of pictures) {
      files[`out/docs/${path.basename(picture)}`] = fs.readFileSync(fromRoot(picture));
    }
  }
  return files;
}
