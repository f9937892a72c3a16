// Renders a page of the manual as HTML, with the same tables and anchors as on GitHub.

// This version of highlight.js has types, but its `exports` field does not lead to them.
/// <reference types="highlight.js/types/index.d.ts" />

import path from "node:path";
import hljs from "highlight.js";
import { Marked, Renderer, type RendererObject } from "marked";
import { getHeadingList, gfmHeadingId } from "marked-gfm-heading-id";
import { fromRoot, readText } from "../../scripts/paths.ts";
import { escapeHtml } from "../escape-html.ts";

/**
 * Returns the path in the repository, and the anchor, to which a link in `page` leads. Returns
 * undefined for a link to another site.
 */
function resolve(page: string, href: string): { file: string; hash: string } | undefined {
  const { protocol, pathname, hash } = new URL(href, `repository:/${page}`);
  const file = decodeURIComponent(pathname.slice(1));
  return protocol === "repository:" ? { file, hash } : undefined;
}

const withoutFinalSlash = (text: string): string => text.replace(/\/$/, "");

/** Lists the sections of the page that was rendered last, unless it has only a few. */
function listOfSections(): string {
  const items = getHeadingList()
    .filter(({ level }) => level > 1)
    .map(({ level, id, text }) => `<li class="level-${level}"><a href="#${id}">${text}</a></li>`);
  return items.length < 4 ? "" : `<nav aria-label="On this page"><ul>${items.join("")}</ul></nav>`;
}

/**
 * Renders the Markdown file `page`, and lists the pictures that have to be copied beside it.
 * `addresses` maps each file that the site shows to its URL, relative to the manual's folder. Inline
 * code that is one of the names in `downloads` becomes a link, which the repository could not have.
 */
export function renderMarkdown(
  page: string,
  addresses: Map<string, string>,
  downloads: string[],
): { html: string; pictures: string[] } {
  const pictures: string[] = [];
  // A method that returns false leaves its token to marked's own renderer.
  const renderer: RendererObject = {
    link({ href, tokens, text }) {
      const target = resolve(page, href);
      if (!target) return false;
      const [label, address] = [this.parser.parseInline(tokens), addresses.get(target.file)];
      if (address) return `<a href="${address}${target.hash}">${label}</a>`;
      // The site does not have this file, and does not know the address of the repository.
      const isPath = withoutFinalSlash(text.replaceAll("`", "")) === withoutFinalSlash(target.file);
      return isPath ? label : `${label} (<code>${escapeHtml(target.file)}</code>)`;
    },
    image({ href, text }) {
      const target = resolve(page, href);
      if (!target) return false;
      pictures.push(target.file);
      return `<img src="${encodeURIComponent(path.basename(target.file))}" alt="${escapeHtml(text)}">`;
    },
    codespan({ text }) {
      if (downloads.includes(text)) return `<a href="../${text}" download><code>${text}</code></a>`;
      // A browser would break the line after the hyphens of `-Infinity` or `--hot`.
      return `<code>${escapeHtml(text).replace(/\B-+\w*/g, `<span class="unbroken">$&</span>`)}</code>`;
    },
    // A code block or a table may scroll sideways. With a tabindex, the keyboard can scroll it too.
    code({ text, lang = "" }) {
      const { value } = hljs.highlight(text, { language: hljs.getLanguage(lang) ? lang : "text" });
      return `<pre tabindex="0"><code>${value}</code></pre>\n`;
    },
    table(token) {
      return `<div class="table" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>\n`;
    },
  };
  const marked = new Marked(gfmHeadingId(), { renderer });
  const html = marked.parse(readText(fromRoot(page)), { async: false });
  return { html: html.replace("</h1>", (end) => end + listOfSections()), pictures };
}
