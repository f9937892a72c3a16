import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { readOwnPolyfill } from "../../../scripts/conformance/polyfills.ts";
import { loadSuite } from "../../../scripts/conformance/suite.ts";
import { buggy } from "../../../scripts/conformance/test/support.mjs";
import { fromRoot } from "../../../scripts/paths.ts";
import { useBrowser, useServer } from "../../../test/support/browser.mjs";

const tests = loadSuite();
const allPassed = `${tests.length} passed, 0 failed`;

/** Runs in the page, and gives each of its iframes a Math.clamp as though it were native. */
function installInFrames(source) {
  const { appendChild } = Node.prototype;
  Node.prototype.appendChild = function (child) {
    appendChild.call(this, child);
    child.contentWindow?.eval(source);
    return child;
  };
}

for (const browser of ["chromium", "firefox"]) {
  describe(`the suite's page in ${browser}`, () => {
    const newPage = useBrowser(browser);
    const served = useServer(fromRoot("out"));
    const onDisk = (file) => pathToFileURL(fromRoot("out", file)).href;

    async function open(urlOf, native) {
      const page = await newPage();
      if (native) await page.evaluateOnNewDocument(installInFrames, native);
      await page.goto(urlOf("suite/index.html"));
      await page.waitForSelector("body[data-done]", { timeout: 90_000 });
      return page;
    }
    const texts = (page, selector) => page.$$eval(selector, (all) => all.map((e) => e.textContent));
    const totals = (page) => texts(page, "#problem, #native, #polyfill");

    for (const [where, urlOf] of Object.entries({ "from disk": onDisk, "over HTTP": served })) {
      it(`finds no function, and passes the polyfill, ${where}`, async () => {
        const page = await open(urlOf);
        assert.deepEqual(await totals(page), ["", "not implemented", allPassed]);
        assert.equal(await page.$eval("progress", ({ position }) => position), 1);
        assert.equal((await texts(page, ".polyfill[data-status=passed]")).length, tests.length / 2);
      });
    }

    it("passes a right function", async () =>
      assert.deepEqual(await totals(await open(onDisk, readOwnPolyfill().source)), [
        "",
        allPassed,
        allPassed,
      ]));

    it("says that a call is right when it is typed as shown", async () => {
      const page = await open(onDisk, buggy("Math.min(value)"));
      assert.match(
        (await texts(page, "li")).join(),
        /\(-0, 0, 10\)This call is right when it is typed as shown/,
      );
    });

    it("fails a wrong function, and shows why as text, by keyboard, on a phone", async () => {
      const page = await open(onDisk, `Math.clamp = () => "<img src=x>${"x".repeat(99)}"`);
      const [, native, polyfill] = await totals(page);
      assert.match(native, /^\d+ passed, [1-9]\d+ failed$/);
      assert.equal(polyfill, allPassed);

      await page.setViewport({ width: 320, height: 640 });
      const row = tests.findIndex(({ file }) => file.endsWith("/within-bounds.js")) / 2 + 1;
      await page.focus(`details:nth-child(${row - 1}) summary`);
      await page.keyboard.press("Tab");
      await page.keyboard.press("Enter");
      const [name, result, message, call, , , source] = await texts(
        page,
        "[open] :is(code, .native, li, pre)",
      );
      assert.deepEqual([name, result], ["within-bounds.js", "native: failed"]);
      assert.match(message, /^native, sloppy: .*expected 5, got "<img src=x>/);
      assert.equal(call, "Math.clamp(5, 1, 10)");
      assert.equal(source, tests[2 * row - 2].body);
      assert.equal(await page.$("img"), null);
      assert(await page.$eval("html", (html) => html.scrollWidth <= 320));
    });
  });
}
