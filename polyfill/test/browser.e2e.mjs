import assert from "node:assert/strict";
import fs from "node:fs";
import { expected, programs } from "../../test/support/programs.mjs";
import { fromRoot, readFromDisk } from "../../scripts/paths.ts";
import { useBrowser, useServer } from "../../test/support/browser.mjs";
import { folderWith } from "../../test/support/files.mjs";
import { projectWith } from "../../test/support/project.mjs";

const policy = "default-src 'none'; script-src 'self'; worker-src 'self'";
const files = {
  "index.html": `<!doctype html><script src="clamp.js"></script><script src="report.js"></script><p>`,
  "clamp.js": fs.readFileSync(fromRoot("dist/math-clamp.min.js")),
  // The policy makes `Function("")` throw an EvalError, which proves that it is in force.
  "report.js": `
    var report = [Math.clamp(15, null, 10)];
    try { Function(""); } catch (error) { report.push(error.name); }`,
  "worker.js": `importScripts("clamp.js", "report.js"); postMessage(report);`,
};

describe("in Chromium, under a strict Content Security Policy", () => {
  const newPage = useBrowser();
  const site = useServer(folderWith(files), { "content-security-policy": policy });
  let page;
  beforeEach(async () => {
    page = await newPage();
    await page.goto(site("index.html"));
  });

  it("the shim installs in a page", async () => {
    assert.deepEqual(await page.evaluate(() => window.report), [10, "EvalError"]);
  });

  it("the shim installs in a worker", async () => {
    const startWorker = () =>
      new Promise((resolve, reject) => {
        Object.assign(new Worker("worker.js"), {
          onmessage: ({ data }) => resolve(data),
          onerror: reject,
        });
      });
    assert.deepEqual(await page.evaluate(startWorker), [10, "EvalError"]);
  });

  it("Math.clamp agrees with CSS clamp() on 1,100 cases, open and reversed bounds among them", async () => {
    // The numbers are finite and exact as floats, because a computed style cannot hold NaN, an
    // infinity or the sign of a zero.
    const bounds = [null, -1000, -7.5, -1, 0, 0.25, 1, 7.5, 300, 1000];
    const values = [-4096, ...bounds.slice(1), 4096];
    const cases = values.flatMap((value) =>
      bounds.flatMap((min) => bounds.map((max) => [value, min, max])),
    );
    const results = await page.evaluate((cases) => {
      const element = document.querySelector("p");
      const length = (number) => (number === null ? "none" : `${number}px`);
      return cases.map(([value, min, max]) => {
        // Clear the property first. If CSS rejected the new value, the previous one would remain.
        element.style.left = "";
        element.style.left = `clamp(${[min, value, max].map(length)})`;
        return {
          css: getComputedStyle(element).left,
          ours: length(Math.clamp(value, min, max)),
          value,
          min,
          max,
        };
      });
    }, cases);
    assert.equal(results.length, 1100);
    assert.deepEqual(
      results.filter(({ css, ours }) => css !== ours),
      [],
    );
  });
});

describe("in Chromium, with the import map of docs/usage.md", () => {
  const newPage = useBrowser();
  const usage = readFromDisk("docs/usage.md");
  const [importMap] = /<script type="importmap">.*?<\/script>/s.exec(usage);
  const site = useServer(
    projectWith({
      "app.js": programs["app.mjs"].replace("console.log", "window.report = "),
      "index.html": `<!doctype html>${importMap}<script type="module" src="app.js"></script>`,
    }),
  );

  it("every entry is an ES module", async () => {
    const page = await newPage();
    await page.goto(site("index.html"));
    assert.equal(await page.evaluate(() => window.report), expected);
  });
});
