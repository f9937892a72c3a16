import assert from "node:assert/strict";
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { describe as describeCompletion } from "../../interpreter/outcomes.ts";
import { readSpec } from "../../interpreter/source.ts";
import { fromRoot } from "../../paths.ts";
import { useChromium } from "../../test-support.mjs";

const site = `${pathToFileURL(fromRoot("out"))}/`;
const playground = "playground/index.html";

describe("the site, opened from disk", () => {
  const newPage = useChromium();
  let troubles;
  beforeEach(() => (troubles = []));
  afterEach(() => assert.deepEqual(troubles, []));

  async function open(path, options) {
    const page = await newPage(options);
    page.on("request", (request) => request.url().startsWith(site) || troubles.push(request.url()));
    page.on("requestfailed", (request) => troubles.push(request.url()));
    page.on("pageerror", (error) => troubles.push(error.message));
    await page.goto(site + path);
    return page;
  }
  const texts = (page, ...selectors) =>
    Promise.all(selectors.map((name) => page.textContent(name)));
  const stepsThatAre = (page, state) =>
    page.$$eval(
      "#steps > li",
      (steps, state) =>
        steps.flatMap((step, index) => (step.dataset.state === state ? index + 1 : [])),
      state,
    );

  for (const path of ["index.html", `${playground}#value="${"x".repeat(200)}"`]) {
    it(`${path.slice(0, 21)} fits a phone, in light and in dark`, async () => {
      const textColors = new Set();
      for (const colorScheme of ["light", "dark"]) {
        const page = await open(path, { colorScheme, viewport: { width: 320, height: 640 } });
        await page.evaluate(() => document.fonts.ready);
        const tooWide = await page.$$eval("html, table, output", (all) =>
          all.filter((element) => element.scrollWidth > 320).map((element) => element.tagName),
        );
        assert.deepEqual(tooWide, []);
        textColors.add(await page.$eval("body", (body) => getComputedStyle(body).color));
      }
      assert.equal(textColors.size, 2);
    });
  }

  it("links the spec and the playground to each other", async () => {
    const page = await open("index.html");
    await page.click("text=playground");
    await page.waitForSelector("#result:text-is('10')");
    await page.click("text=the specification");
    await page.waitForURL(`${site}index.html#sec-math.clamp`);
  });

  it("works by keyboard, and keeps its state in the URL", async () => {
    const page = await open(playground);
    await page.keyboard.press("Tab");
    for (const text of ["-5", "null", "1e+1"]) {
      await page.keyboard.press("Tab");
      await page.keyboard.type(text);
    }
    await page.keyboard.press("Enter");
    const shown = ["Math.clamp(-5, null, 10)", "-5", "0", "The idiom differs."];
    assert.deepEqual(await texts(page, "#call", "#result", "#idiom", "#verdict"), shown);

    const shared = await open(page.url().slice(site.length));
    assert.deepEqual(await texts(shared, "#call", "#result", "#idiom", "#verdict"), shown);

    await page.keyboard.press("Tab");
    await page.keyboard.press("Home");
    assert.equal(await page.textContent("#call"), "Math.clamp(5, 0, 10)");
  });

  it("offers each of the spec's examples", async () => {
    const page = await open(playground);
    for (const [index, { expected }] of readSpec().examples.entries()) {
      await page.selectOption("select", { index: index + 1 });
      assert.equal(
        (await page.textContent("#result")).replace("throws ", ""),
        describeCompletion(expected),
      );
      assert.equal(await page.$eval("select", (menu) => menu.selectedIndex), index + 1);
    }
  });

  it("highlights the steps taken", async () => {
    const page = await open(`${playground}#value=-0&min=0`);
    assert.deepEqual(await stepsThatAre(page, "taken"), [4, 9, 11]);
    await page.fill("[name=min]", "5n");
    assert.deepEqual(await stepsThatAre(page, "taken"), [3]);
    assert.deepEqual(await stepsThatAre(page, "condition false"), [1, 2]);
    assert.deepEqual(await texts(page, "#result", "#idiom"), [
      "throws a TypeError",
      "throws a TypeError",
    ]);
  });

  it("links each step to test files that take it", async () => {
    const page = await open(playground);
    const links = await page.$$eval("#steps > li", (steps) =>
      steps.map((step) => [...step.querySelectorAll("a")].map(({ href }) => href)),
    );
    assert(
      links.every(
        (hrefs) => hrefs.length > 0 && hrefs.every((href) => fs.existsSync(new URL(href))),
      ),
    );
    const stepsFor = (file) =>
      links.flatMap((hrefs, index) => (hrefs.some((href) => href.endsWith(file)) ? index + 1 : []));
    assert.deepEqual(stepsFor("/value-not-a-number.js"), [1]);
  });

  it("draws the numbers in order, and no line for NaN", async () => {
    const page = await open(`${playground}#value=-0&min=0&max=1.7e308`);
    const labels = await page.$$eval("svg text", (all) => all.map((text) => text.textContent));
    assert.equal(labels.join(" "), "-∞ -0 value 0 min 1.7e+308 max ∞ result");
    assert.equal(await page.getAttribute("circle.result", "cx"), "50%");
    await page.fill("[name=max]", "NaN");
    assert.equal(await page.isVisible("svg"), false);
  });

  it("explains input that does not parse, and keeps markup as text", async () => {
    const markup = "<img src=x>";
    const page = await open(`${playground}#min=${encodeURIComponent(markup)}`);
    assert.deepEqual(await texts(page, "#problem", "#result"), [
      `min: ${markup} is not a literal.`,
      "–",
    ]);
    assert.equal(await page.getAttribute("[name=min]", "aria-invalid"), "true");
    assert.equal(await page.locator("img").count(), 0);

    await page.fill("[name=min]", `"${markup}"`);
    assert.deepEqual(await texts(page, "#problem", "#call"), [
      "",
      `Math.clamp(undefined, "${markup}", undefined)`,
    ]);
    assert.equal(await page.locator("img").count(), 0);
  });
});
