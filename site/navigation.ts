// The navigation that the manual, the playground and the suite's page share.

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
export function navigation(current: string): string {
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

/** Reads the HTML of a page in site/, and puts the navigation in place of its comment. */
export const readWithNavigation = (file: string): string =>
  readFromDisk(`site/${file}`).replace("<!-- navigation -->", () => navigation(file));
