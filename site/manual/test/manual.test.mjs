import assert from "node:assert/strict";
import fs from "node:fs";
import { outputOf, script } from "../../../test/support/commands.mjs";
import { copyOfProject } from "../../../test/support/files.mjs";
import { attributesIn, textsIn } from "../../test/html.mjs";

const markup = `</code></pre><script src="a.js"></script> &amp; $& <!-- a -->`;
const languages = ["html", "js", "text", "unknown", ""];

// Each link is followed by the HTML that it becomes.
const links = [
  ["[a](../README.md#docs)", `<a href="../docs/index.html#docs">a</a>`],
  ["[a](./usage.md#installing)", `<a href="../docs/usage.html#installing">a</a>`],
  ["[a](#new)", `<a href="../docs/new%20page.html#new">a</a>`],
  ["[a](../spec/math.clamp.emu)", `<a href="../index.html">a</a>`],
  ["[a](https://example.com/a.md)", `<a href="https://example.com/a.md">a</a>`],
  ["[_a_](../LICENSE)", "<em>a</em> (<code>LICENSE</code>)"],
  ["[`test262/hot/`](../test262/hot)", "<code>test262/hot/</code>"],
  [
    "`math-clamp.min.js`",
    `<a href="../math-clamp.min.js" download><code>math-clamp.min.js</code></a>`,
  ],
  ["`a-b <i> -c`", `<code>a-b &#60;i> <span class="unbroken">-c</span></code>`],
  [`![a "b"](playground.png)`, `<img src="playground.png" alt="a &#34;b&#34;">`],
];

describe("the manual, with a new page that was saved on Windows,", () => {
  let folder;
  const read = (name) => fs.readFileSync(`${folder}/${name}`, "utf8");

  before(() => {
    const cwd = copyOfProject();
    const blocks = [
      "\uFEFF# New",
      ...links.map(([markdown]) => markdown),
      ...languages.map((language) => `~~~${language}\r\n${markup}\r\n~~~`),
    ];
    fs.writeFileSync(`${cwd}/docs/new page.md`, blocks.join("\r\n\r\n"));
    outputOf("node", script("site/build.ts"), { cwd });
    folder = `${cwd}/out/docs`;
  });

  it("keeps the markup in a code block as text", () => {
    const html = read("new page.html");
    assert.deepEqual(textsIn(html, "pre"), Array(languages.length).fill(markup));
    assert.deepEqual(textsIn(html, "script"), []);
    assert.match(html, /<span class="hljs-name">script/);
  });

  it("gives a heading its anchor", () => assert.match(read("new page.html"), /<h1 id="new">/));

  it("links to what the site has, and names the path of any other file", () =>
    assert.deepEqual(
      read("new page.html").match(/(?<=<p>).*(?=<\/p>)/g),
      links.map(([, html]) => html),
    ));

  it("gives each page its own title, and a navigation in which that page is marked", () => {
    const names = fs.readdirSync(folder).filter((name) => name.endsWith(".html"));
    const pages = [
      ...names.map((name) => `../docs/${name}`),
      "../playground/index.html",
      "../suite/index.html",
    ];
    for (const page of pages) {
      const nav = decodeURI(read(page).match(/<nav.*?<\/nav>/s)[0]);
      assert.deepEqual(
        attributesIn(nav, "href").sort(),
        [...pages, "../index.html", "#content"].sort(),
      );
      assert.deepEqual(nav.match(/[^"]+(?=" aria-current="page")/g), [page]);
    }
    const titles = pages.flatMap((page) => textsIn(read(page), "title"));
    assert.equal(new Set(titles).size, pages.length);
  });
});
