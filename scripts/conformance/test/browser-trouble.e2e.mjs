import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { useBrowser } from "../../../test/support/browser.mjs";
import { outputOf, run, until } from "../../../test/support/commands.mjs";
import { fileWith, folderWith } from "../../../test/support/files.mjs";
import { test262 } from "./support.mjs";

/** Lists the descendants of a process, with the seconds of processor time that each has used. */
function descendantsOf(ancestor) {
  const all = outputOf("ps", ["-A", "-ww", "-o", "pid=,ppid=,times=,args="])
    .split("\n")
    .map((line) => /(\d+) +(\d+) +(\d+) (.*)/.exec(line))
    .map(([, pid, parent, seconds, args]) => ({ pid: +pid, parent: +parent, seconds, args }));
  const below = (pid) =>
    all.filter(({ parent }) => parent === pid).flatMap((child) => [child, ...below(child.pid)]);
  return below(ancestor);
}

// This polyfill hangs in a browser. On Node it returns the value, which passes within-bounds.js.
const polyfill = fileWith(
  `Math.clamp = (x) => { while (typeof document === "object"); return x; }`,
);

for (const [browser, isTab] of [
  ["chromium", /--type=renderer/],
  ["firefox", /-contentproc.* tab$/],
]) {
  /** Runs the runner on Node and the browser, and kills the chosen process whenever a tab hangs. */
  async function runKilling(victim, ...filters) {
    const args = ["--engine", "node", "--engine", browser, "--polyfill", polyfill, "--json"];
    const { code, stdout, stderr } = await test262([...args, "--timeout", "60", ...filters], {
      whileRunning: (runner) =>
        until(() => {
          const all = descendantsOf(runner.pid);
          const tab = all.find(({ args, seconds }) => isTab.test(args) && seconds >= 2);
          const main = all.find(({ args }) => args.includes(`/${browser}`));
          if (tab) run("kill", ["-KILL", (victim === "tab" ? tab : main).pid]);
          return runner.exitCode !== null;
        }, "the runner did not end"),
    });
    assert.deepEqual([code, stderr], [1, ""]);
    return JSON.parse(stdout).runs;
  }

  describe(`the runner on ${browser}`, () => {
    it("fails the tests that a dying browser cuts off, and keeps the other results", async () => {
      const filters = ["within", "outside", "reversed-bounds", "--keep", folderWith()];
      const [node, { failures }] = await runKilling("browser", ...filters);
      assert.deepEqual([node.passed, failures.length], [2, 6]);
      for (const { message } of failures) assert.match(message, /was killed by SIGKILL/);
      assert.match(failures[0].page, /\.html$/);
    });

    it("reports a crashed tab as a crash", async () => {
      const [node, { failures }] = await runKilling("tab", "within");
      assert.deepEqual([node.passed, failures.length], [2, 2]);
      for (const { message } of failures) assert.match(message, /^the engine crashed/);
    });
  });
}

describe("--keep, for a browser,", () => {
  const newPage = useBrowser();

  it("leaves a page that repeats the failure, with the script's markup as text", async () => {
    const wrong = fileWith(`Math.clamp = () => "</script><!--<img src=x>";`);
    const args = ["--engine", "chromium", "--polyfill", wrong, "--keep", folderWith(), "within"];
    const { stdout } = await test262(args);
    const [, file] = /Open this page.*\n +(.*)/.exec(stdout);
    const page = await newPage();
    await page.goto(pathToFileURL(file).href);
    const shown = await page.waitForFunction(() => document.querySelector("pre").textContent);
    assert.match(await shown.jsonValue(), /expected 5, got "<\/script><!--<img src=x>"/);
  });
});
