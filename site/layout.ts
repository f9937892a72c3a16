// The head and the navigation that the manual, the playground and the suite's page share.

import fs from "node:fs";
import path from "node:path";
import { fromRoot, readFromDisk } from "../scripts/paths.ts";
import { escapeHtml } from "./escape-html.ts";

/** Maps each page's file to its title. The README's table of pages gives the titles and the order. */
export function listPages(): Map<string, string> {
  const rows = readFromDisk("README.md").matchAll(/^\| \[(.+?)\]\(([^#)]+\.md)\)/gm);
  const pages = new Map([["README.md", "Overview"]]);
  for (const [, title = "", file = ""] of rows) pages.set(decodeURIComponent(file), title);
  // A page that the table does not list yet goes last, under the name of its file.
  for (const name of fs.readdirSync(fromRoot("docs")).filter((it) => /^[^.].*\.md$/.test(it))) {
    if (!pages.has(`docs/${name}`)) pages.set(`docs/${name}`, path.basename(name, ".md"));
  }
  return pages;
}

/** Returns the path in out/ of the HTML file for a page of the manual. */
export const htmlFileOf = (page: string): string =>
  `docs/${page === "README.md" ? "index" : path.basename(page, ".md").toLowerCase()}.html`;

/** Returns the address of a file in out/, for a link in any page that is one folder deep. */
export const addressOf = (file: string): string =>
  `../${file.split("/").map(encodeURIComponent).join("/")}`;

/** Renders the navigation for the page `current`, which is given by its path in out/. */
function navigation(current: string): string {
  const item = (file: string, title: string): string => {
    const mark = file === current ? ` aria-current="page"` : "";
    return `<li><a href="${addressOf(file)}"${mark}>${escapeHtml(title)}</a></li>`;
  };
  return `<nav aria-label="Site">
      <a class="skip" href="#content">Skip to the content</a>
      <ul>${[...listPages()].map(([page, title]) => item(htmlFileOf(page), title)).join("")}</ul>
      <ul>
        ${item("index.html", "Specification")}
        ${item("playground/index.html", "Playground")}
        ${item("suite/index.html", "Test suite")}
      </ul>
    </nav>`;
}

/** Returns the whole HTML of the page `file`. It loads the style.css that lies beside it. */
export const wholePage = (file: string, title: string, body: string): string => `<!doctype html>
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
    ${navigation(file)}
    ${body}
  </body>
</html>
`;
