// Builds the playground, a page that runs the spec's steps on arguments that the visitor types in.

import path from "node:path";
import { fragment } from "ecmarkdown";
import { loadSuite, type Test } from "../../scripts/conformance/suite.ts";
import { runSuiteOnSteps, type StepCoverage } from "../../scripts/interpreter/coverage.ts";
import { SpecError, type Step } from "../../scripts/interpreter/interpret.ts";
import { readFromDisk } from "../../scripts/paths.ts";
import { type Example, readSpec } from "../../scripts/interpreter/source.ts";
import type { Files } from "../../scripts/package/files.ts";
import { show } from "../../scripts/show.ts";
import { escapeHtml } from "../escape-html.ts";
import { wholePage } from "../layout.ts";
import { buildPageScript } from "../page-script.ts";

const field = (name: string): string =>
  `<label><var>${name}</var><input name="${name}" placeholder="undefined" aria-describedby="hint"
    autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false"></label>`;

/** Renders one of the spec's examples as an <option>, with the arguments as a query string. */
function preset({ args, remark }: Example, parameters: string[]): string {
  const state = new URLSearchParams(
    parameters.map((name, index) => [name, index < args.length ? show(args[index]) : ""]),
  );
  const label = fragment(remark).replace(/<[^<>]*>/g, "");
  return `<option value="${escapeHtml(`${state}`)}">${label}</option>`;
}

/** Renders the steps as nested list items, each with links to the test files that take the step. */
function listItems(steps: Step[], coverage: StepCoverage[]): string[] {
  return steps.map(({ text, depth }, index) => {
    const links = [...(coverage[index]?.takenBy ?? [])].map(
      (file) => `<li><a href="../test262/${file}">${path.basename(file)}</a></li>`,
    );
    const nextDepth = steps[index + 1]?.depth ?? 0;
    const end = nextDepth > depth ? "<ol>" : "</li>" + "</ol></li>".repeat(depth - nextDepth);
    return `<li class="step"><div>${fragment(text)}</div><span class="state quiet"></span><details class="quiet">
    <summary>${links.length} test ${links.length === 1 ? "file" : "files"}</summary>
    <ul>${links.join("")}</ul></details>${end}`;
  });
}

async function workingPage(template: string, tests: Test[]): Promise<Files> {
  const { algorithm, examples } = readSpec();
  const { steps } = await runSuiteOnSteps(algorithm, tests);
  const parts: Record<string, string[]> = {
    fields: algorithm.parameters.map(field),
    presets: examples.map((example) => preset(example, algorithm.parameters)),
    steps: listItems(algorithm.steps, steps),
  };
  return {
    "out/playground/index.html": template.replace(
      /<!-- (\w+) -->/g,
      (comment, name: string) => parts[name]?.join("\n") ?? comment,
    ),
    "out/playground/main.js": await buildPageScript("site/playground/main.ts", {
      ALGORITHM: algorithm,
    }),
  };
}

/** Returns a page that only says why the interpreter cannot run the spec's steps. */
function errorPage(template: string, { message }: SpecError): Files {
  const reason = escapeHtml(message);
  const main = `<main><p id="problem">The playground cannot run these steps: ${reason}</p></main>`;
  const page = template.replace(/<script.*<\/script>/, "").replace(/<main>.*<\/main>/s, () => main);
  return { "out/playground/index.html": page };
}

export async function buildPlayground(): Promise<Files> {
  const tests = loadSuite();
  const template = wholePage(
    "playground/index.html",
    "Playground",
    readFromDisk("site/playground/body.html"),
  );
  return {
    // The site must still build when the spec has a step that the interpreter cannot run, so the
    // playground shows an error instead. `npm run spec:check` is the command that fails then.
    ...(await workingPage(template, tests).catch((error: unknown) => {
      if (error instanceof SpecError) return errorPage(template, error);
      throw error;
    })),
    "out/playground/style.css": readFromDisk("site/playground/style.css"),
    ...Object.fromEntries(tests.map(({ file, body }) => [`out/test262/${file}`, body])),
  };
}
