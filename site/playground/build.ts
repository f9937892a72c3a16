import path from "node:path";
import { fragment } from "ecmarkdown";
import { loadSuite } from "../../scripts/conformance/suite.ts";
import { runSuiteOnSteps } from "../../scripts/interpreter/coverage.ts";
import { show } from "../../scripts/interpreter/literals.ts";
import { type Example, readFromDisk, readSpec } from "../../scripts/interpreter/source.ts";
import type { Files } from "../../scripts/package/files.ts";
import { buildPageScript } from "../page-script.ts";

const field = (name: string): string =>
  `<label><var>${name}</var><input name="${name}" placeholder="undefined" aria-describedby="hint"
    autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false"></label>`;

function preset({ args, remark }: Example, parameters: string[]): string {
  const state = new URLSearchParams(
    parameters.map((name, index) => [name, index < args.length ? show(args[index]) : ""]),
  );
  const label = fragment(remark).replace(/<[^>]*>/g, "");
  return `<option value="${`${state}`.replaceAll("&", "&amp;")}">${label}</option>`;
}

function step(text: string, testFiles: string[]): string {
  const links = testFiles.map(
    (file) => `<li><a href="../test262/${file}">${path.basename(file)}</a></li>`,
  );
  return `<li><div>${fragment(text)}</div><span class="state quiet"></span><details class="quiet">
    <summary>${links.length} test ${links.length === 1 ? "file" : "files"}</summary>
    <ul>${links.join("")}</ul></details></li>`;
}

export async function buildPlayground(): Promise<Files> {
  const { algorithm, examples } = readSpec();
  const tests = loadSuite();
  const { steps } = await runSuiteOnSteps(algorithm, tests);
  const parts: Record<string, string[]> = {
    fields: algorithm.parameters.map(field),
    presets: examples.map((example) => preset(example, algorithm.parameters)),
    steps: algorithm.steps.map(({ text }, index) => step(text, [...(steps[index]?.takenBy ?? [])])),
  };

  return {
    "out/playground/index.html": readFromDisk("site/playground/index.html").replace(
      /<!-- (\w+) -->/g,
      (comment, name: string) => parts[name]?.join("\n") ?? comment,
    ),
    "out/playground/style.css": readFromDisk("site/playground/style.css"),
    "out/playground/main.js": await buildPageScript("site/playground/main.ts", {
      ALGORITHM: algorithm,
    }),
    ...Object.fromEntries(tests.map(({ file, body }) => [`out/test262/${file}`, body])),
  };
}
