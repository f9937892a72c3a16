import assert from "node:assert/strict";
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { describe as describeCompletion } from "../../scripts/interpreter/outcomes.ts";
import { readSpec } from "../../scripts/interpreter/source.ts";
import { fromRoot } from "../../scripts/paths.ts";
import { useBrowser } from "../../test/support/browser.mjs";
import { outputOf, script } from "../../test/support/commands.mjs";
import { copyOfProject, editFile } from "../../test/support/files.mjs";
import { requireTool } from "../../test/support/tools.mjs";

const site = `${pathToFileURL(fromRoot("out"))}/`;
const isOurs = (url) => url.startsWith(site) || url.startsWith("data:");
const playground = "playground/index.html";
const manual = fs
  .readdirSync(fromRoot("out/docs"))
  .flatMap((name) => (name.endsWith(".html") ? `docs/${name}` : []));

describe("the site, opened from disk", () => {
  const newPage = useBrowser();
  let troubles;
  beforeEach(() => (troubles = []));
  afterEach(() => assert.deepEqual(troubles, []));

  async function open(path, prepare) {
    const page = await newPage();
    page.on("request", (request) => isOurs(request.url()) || troubles.push(request.url()));
    page.on("requestfailed", (request) => troubles.push(request.url()));
    page.on("pageerror", (error) => troubles.push(error.message));
    await prepare?.(page);
    await page.goto(site + path);
    return page;
  }
  const text = (page, selector) => page.$eval(selector, ({ textContent }) => textContent);
  const texts = (page, ...selectors) => Promise.all(selectors.map((name) => text(page, name)));
  const attribute = (page, selector, name) =>
    page.$eval(selector, (element, name) => element.getAttribute(name), name);
  const fill = (page, name, value) => page.locator(`[name=${name}]`).fill(value);
  const follow = (page, label) =>
    Promise.all([page.waitForNavigation(), page.click(`a::-p-text(${label})`)]);
  const stepsThatAre = (page, state) =>
    page.$$eval(
      "#steps > li",
      (steps, state) =>
        steps.flatMap((step, index) => (step.dataset.state === state ? index + 1 : [])),
      state,
    );

  const axe = requireTool("axe-core");
  async function violationsIn(page, skippedRules) {
    await page.evaluate(axe.source);
    const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
    const options = { runOnly, preload: false };
    const { violations } = await page.evaluate((options) => window.axe.run(options), options);
    return violations
      .filter(({ id }) => !skippedRules.includes(id))
      .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  }

  for (const [path, ...skippedRules] of [
    // The spec keeps ecmarkup's colours and its style of links, which its readers know.
    ["index.html", "color-contrast", "link-in-text-block"],
    ["suite/index.html"],
    ...manual.map((path) => [path]),
    ...["", "#min=?", `#value="${"x".repeat(200)}"`].map((state) => [playground + state]),
  ]) {
    it(`${path.slice(0, 27)} fits a phone and passes axe-core, in light and in dark`, async () => {
      const textColors = new Set();
      for (const colorScheme of ["light", "dark"]) {
        const page = await open(path, async (page) => {
          await page.setViewport({ width: 320, height: 640 });
          await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: colorScheme }]);
        });
        await page.evaluate(() => document.fonts.ready.then(() => {}));
        if (path.startsWith("suite"))
          await page.waitForSelector("[data-done]", { timeout: 90_000 });
        // Only the manual's tables may be wide, because each is in a box that scrolls.
        const tooWide = await page.$$eval("html, :not(.table) > table, output", (all) =>
          all.filter((element) => element.scrollWidth > 320).map((element) => element.tagName),
        );
        assert.deepEqual([tooWide, await violationsIn(page, skippedRules)], [[], []]);
        await page.setViewport({ width: 1280, height: 800 });
        assert.deepEqual(await violationsIn(page, skippedRules), []);
        textColors.add(await page.$eval("body", (body) => getComputedStyle(body).color));
      }
      assert.equal(textColors.size, 2);
    });
  }

  describe("on a phone, the spec", () => {
    const openSpec = () =>
      open("index.html", (page) => page.setViewport({ width: 390, height: 700, hasTouch: true }));
    /** Asserts that the page has jumped to an element, and that nothing covers its first word. */
    async function assertShows(page, id) {
      await page.waitForSelector(`[id="${id}"]:target`, { timeout: 10_000 });
      const isShown = await page.$eval(":target", (target) => {
        const { left, top } = target.getBoundingClientRect();
        return target.contains(document.elementFromPoint(left + 2, top + 10));
      });
      assert(isShown, id);
    }

    it("leads to a search result and to a step by touch", async () => {
      const page = await openSpec();
      // This key makes ecmarkup's script mark the menu as open.
      await page.keyboard.press("/");
      await page.type("#menu-search-box", "clamp");
      await (await page.waitForSelector("#menu-search-results a")).tap();
      await assertShows(page, "sec-math.clamp");
      await page.tap(`emu-note a[href="#step-nan"]`);
      await assertShows(page, "step-nan");
    });

    it("leads to its reasons, and to the install command", async () => {
      const page = await openSpec();
      await follow(page, "differs");
      await assertShows(page, "the-stage-2-proposal");
      await page.tap("main nav a::-p-text(win when)");
      await assertShows(page, "why-does-min-win-when-the-bounds-are-reversed");
      await follow(page, "Specification");
      await follow(page, "Installing");
      await assertShows(page, "installing");
      assert.match(await text(page, "pre"), /^npm install \.\/math-clamp/);
    });

    it("leads through its search box to each line of the contents by keyboard", async () => {
      const page = await openSpec();
      for (let stops = 4; stops > 0; stops--) await page.keyboard.press("Tab");
      await page.keyboard.press("Enter");
      await assertShows(page, "sec-math.clamp");
    });
  });

  it("prints the spec without its menus, even after they have been opened", async () => {
    const page = await open("index.html", (page) => page.setViewport({ width: 1280, height: 800 }));
    await page.click(`#menu-toc a[href="#sec-math.clamp"]`);
    await page.hover(`[id="sec-math.clamp"] h1`);
    await page.locator(".toolbox a::-p-text(References)").click();
    await page.keyboard.type("?");
    for (const id of ["menu", "references-pane-container", "shortcuts-help"]) {
      await page.waitForSelector(`#${id}.active`, { timeout: 10_000 });
    }
    await page.emulateMediaType("print");
    const printed = await page.$$eval("body > *", (all) =>
      all.filter((it) => it.checkVisibility()).map((it) => it.id || it.className),
    );
    assert.deepEqual(printed, ["spec-container"]);
  });

  // axe-core does not check a placeholder. WCAG asks for a contrast of 4.5 to 1.
  for (const value of ["light", "dark"]) {
    it(`has a readable placeholder in the spec's search box, in the ${value} scheme`, async () => {
      const page = await open("index.html", (page) =>
        page.emulateMediaFeatures([{ name: "prefers-color-scheme", value }]),
      );
      await page.evaluate(axe.source);
      const contrast = await page.$eval("#menu-search-box", (box) => {
        const { Color, getContrast } = window.axe.commons.color;
        return getContrast(
          new Color().parseString(getComputedStyle(box).backgroundColor),
          new Color().parseString(getComputedStyle(box, "::placeholder").color),
        );
      });
      assert(contrast >= 4.5, `The contrast is ${contrast} to 1`);
    });
  }

  it("links its pages to each other", async () => {
    const page = await open("index.html");
    for (const [label, path] of [
      ["playground", playground],
      ["Test suite", "suite/index.html"],
      ["the specification", "index.html#sec-math.clamp"],
      ["test suite", "suite/index.html"],
      ["the manual", "docs/conformance.html"],
      ["Playground", playground],
      ["Overview", "docs/index.html"],
      ["Test suite", "suite/index.html"],
      ["Playground", playground],
      ["the specification", "index.html#sec-math.clamp"],
    ]) {
      await follow(page, label);
      assert(page.url().startsWith(site + path), label);
    }
  });

  it("never breaks inline code after a leading hyphen", async () => {
    const page = await open("docs/conformance.html");
    const flags = await page.$$eval("main code:not(pre *)", (all) => {
      // In so narrow a column, the browser takes every chance to break a line.
      document.querySelector("main").style.width = "1px";
      return all.flatMap((code) => {
        code.style.overflowWrap = "normal";
        const lines = code.getClientRects().length;
        return /^-+\w+$/.test(code.textContent) ? { word: code.textContent, lines } : [];
      });
    });
    assert(flags.length > 0);
    assert.deepEqual(
      flags.filter(({ lines }) => lines > 1),
      [],
    );
  });

  it("lets the keyboard scroll the manual's wide code and tables", async () => {
    const page = await open("docs/usage.html", (page) =>
      page.setViewport({ width: 320, height: 640 }),
    );
    for (const selector of ["pre", ".table"]) {
      await page.focus(selector);
      await page.keyboard.press("ArrowRight");
      await page.waitForFunction(() => document.activeElement.scrollLeft > 0, { timeout: 10_000 });
    }
  });

  it("opens on a call for which the idiom is wrong, unless the URL names a field", async () => {
    const shown = ["Math.clamp(-5, null, 10)", "-5", "0"];
    for (const path of [playground, `${playground}#steps`]) {
      assert.deepEqual(await texts(await open(path), "#call", "#result", "#idiom"), shown);
    }
    const empty = await open(`${playground}#value=&min=&max=`);
    assert.equal(await text(empty, "#call"), "Math.clamp(undefined, undefined, undefined)");
  });

  it("keeps its call and its address when the skip link is followed", async () => {
    const path = `${playground}#value=350&min=400&max=320`;
    const page = await open(path);
    await page.evaluate(() => {
      window.hashChanged = new Promise((resolve) => addEventListener("hashchange", resolve));
    });
    for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
    await page.evaluate(async () => void (await window.hashChanged));
    assert.deepEqual(await texts(page, "#call", "#result"), ["Math.clamp(350, 400, 320)", "400"]);
    assert.equal(await page.evaluate(() => location.href), site + path);
    await page.keyboard.press("Tab");
    assert(await page.$("#content :focus"), "the focus is past the navigation");

    await page.evaluate(() => (location.hash = "value=7&min=0&max=5"));
    await page.waitForSelector("#call::-p-text(7, 0, 5)");
  });

  it("works by keyboard, and keeps its state in the URL", async () => {
    const page = await open(playground);
    // These keys skip the navigation, and pass the link to the specification.
    for (const key of ["Tab", "Enter", "Tab"]) await page.keyboard.press(key);
    for (const typed of ["-7", "null", "1e+1"]) {
      await page.keyboard.press("Tab");
      await page.keyboard.type(typed);
    }
    await page.keyboard.press("Enter");
    const shown = ["Math.clamp(-7, null, 10)", "-7", "0", "The idiom differs."];
    assert.deepEqual(await texts(page, "#call", "#result", "#idiom", "#verdict"), shown);

    const shared = await open(page.url().slice(site.length));
    assert.deepEqual(await texts(shared, "#call", "#result", "#idiom", "#verdict"), shown);

    await page.bringToFront();
    await page.keyboard.press("Tab");
    await page.keyboard.press("Home");
    assert.equal(await text(page, "#call"), "Math.clamp(5, 0, 10)");
  });

  it("offers each of the spec's examples", async () => {
    const page = await open(playground);
    for (const [index, { expected }] of readSpec().examples.entries()) {
      await page.select("select", await attribute(page, `option:nth-child(${index + 2})`, "value"));
      assert.equal(
        (await text(page, "#result")).replace("throws ", ""),
        describeCompletion(expected),
      );
      assert.equal(await page.$eval("select", (menu) => menu.selectedIndex), index + 1);
    }
  });

  it("highlights the steps taken", async () => {
    const page = await open(`${playground}#value=-0&min=0`);
    assert.deepEqual(await stepsThatAre(page, "taken"), [4, 9, 11]);
    await fill(page, "min", "5n");
    assert.deepEqual(await stepsThatAre(page, "taken"), [3]);
    assert.deepEqual(await stepsThatAre(page, "condition false"), [1, 2]);
    assert.deepEqual(await texts(page, "#result", "#idiom"), [
      "throws a TypeError",
      "throws a TypeError",
    ]);
  });

  it("highlights substeps, and names a step that fails", async () => {
    const cwd = copyOfProject();
    const branches = [
      "If _min_ is *NaN*, then",
      "  1. Let _a_ be _min_.",
      "Else,",
      "  1. If _max_ is *NaN*, return _a_.",
    ];
    const steps = branches.map((text) => `\n      ${text.replace(/^(?! )/, "1. ")}`).join("");
    editFile(`${cwd}/spec/math.clamp.emu`, "<emu-alg>", `<emu-alg>${steps}`);
    outputOf("node", script("site/build.ts"), { cwd });
    const page = await newPage();
    await page.goto(`${pathToFileURL(`${cwd}/out/${playground}`)}#value=5&min=0`);
    assert.deepEqual(
      await page.$$eval("#steps > li:nth-child(-n+2), #steps ol > li", (all) =>
        all.map((it) => it.dataset.state),
      ),
      ["condition false", "not reached", "taken", "condition false"],
    );
    await fill(page, "max", "NaN");
    assert.match(await text(page, "#problem"), /cannot run these steps.*_a_ is not declared/);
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
    assert.equal(await attribute(page, "circle.result", "cx"), "50%");
    await fill(page, "max", "NaN");
    assert.equal(
      await page.$eval("svg", (svg) => svg.checkVisibility({ visibilityProperty: true })),
      false,
    );
  });

  it("explains input that does not parse, and keeps markup as text", async () => {
    const markup = "<img src=x>";
    const page = await open(`${playground}#min=${encodeURIComponent(markup)}`);
    assert.deepEqual(await texts(page, "#problem", "#result"), [
      `min: ${markup} cannot be read. Write a number, NaN, Infinity, null, undefined, true, false, a string such as "5" or a BigInt such as 5n.`,
      "–",
    ]);
    assert.equal(await attribute(page, "[name=min]", "aria-invalid"), "true");
    assert.equal(await page.$("img"), null);

    await fill(page, "min", `"${markup}"`);
    assert.deepEqual(await texts(page, "#problem", "#call"), [
      "",
      `Math.clamp(undefined, "${markup}", undefined)`,
    ]);
    assert.equal(await page.$("img"), null);
  });
});
