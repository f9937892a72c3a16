// Builds the manual in out/docs/, from README.md and the Markdown files in docs/.

import fs from "node:fs";
import path from "node:path";
import type { Files } from "../../scripts/package/files.ts";
import { fromRoot, readFromDisk } from "../../scripts/paths.ts";
import { escapeHtml } from "../escape-html.ts";
import { renderMarkdown } from "./markdown.ts";

/** Maps each page's file to its title. The README's table of pages gives the titles and the order. */
function listPages(): Map<string, string> {
  const rows = readFromDisk("README.md").matchAll(/^\| \[(.+?)\]\((docs\/[^#)]+\.md)\)/gm);
  const pages = new Map([["README.md", "Overview"]]);
  for (const [, title = "", file = ""] of rows) pages.set(decodeURIComponent(file), title);
  // A page that the table does not list yet goes last, under the name of its file.
  for (const name of fs.readdirSync(fromRoot("docs")).filter((it) => /^[^.].*\.md$/.test(it))) {
    if (!pages.has(`docs/${name}`)) pages.set(`docs/${name}`, path.basename(name, ".md"));
  }
  return pages;
}

const htmlNameOf = (page: string): string =>
  page === "README.md" ? "index.html" : `${path.basename(page, ".md")}.html`;

const addressOf = (page: string): string => encodeURIComponent(htmlNameOf(page));

function navigation(pages: Map<string, string>, current: string): string {
  const items = [...pages].map(([page, title]) => {
    const mark = page === current ? ` aria-current="page"` : "";
    return `<li><a href="${addressOf(page)}"${mark}>${escapeHtml(title)}</a></li>`;
  });
  return `<nav>
      <ul>${items.join("")}</ul>
      <ul>
        <li><a href="../index.html">Specification</a></li>
        <li><a href="../playground/index.html">Playground</a></li>
        <li><a href="../suite/index.html">Test suite</a></li>
      </ul>
    </nav>`;
}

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
    <main>${html}</main>
  </body>
</html>
`;

export function buildManual(): Files {
  const pages = listPages();
  const addresses = new Map([...pages.keys()].map((page) => [page, addressOf(page)]));
  addresses.set("spec/math.clamp.emu", "../index.html");

  const files: Files = { "out/docs/style.css": readFromDisk("site/manual/style.css") };
  for (const [page, title] of pages) {
    const { html, pictures } = renderMarkdown(page, addresses);
    files[`out/docs/${htmlNameOf(page)}`] = wholePage(title, navigation(pages, page), html);
    for (const picture of pictures) {
      files[`out/docs/${path.basename(picture)}`] = fs.readFileSync(fromRoot(picture));
    }
  }
  return files;
}
