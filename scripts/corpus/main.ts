// `npm run corpus` runs the ESLint plugin on the source of real packages, and prints a table of how
// many hand-written clamps the plugin finds and can rewrite.

import type { Linter } from "eslint";
import { markdownTable } from "markdown-table";
import { parseArguments } from "../arguments.ts";
import { showProgress } from "../progress.ts";
import { runCommand } from "../command.ts";
import { readCorpus } from "./files.ts";
import { type Findings, lintFile } from "./lint.ts";

const usage = `Usage: npm run corpus -- [--reports]

Lints five real packages with the ESLint plugin. --reports also prints each clamp that the plugin
found, and each nested Math.min and Math.max call that it did not report. The exit code is 1 if the
no-broken-clamp rule reports anything or a file does not parse.`;

const placeOf = ({ line, column, endLine, endColumn }: Linter.LintMessage): string =>
  [line, column, endLine, endColumn].join();

/** Returns the nested Math.min and Math.max calls that the plugin did not report as clamps. */
const missedIn = ({ nested, clamps }: Findings): Linter.LintMessage[] =>
  nested.filter((call) => !clamps.map(placeOf).includes(placeOf(call)));

const countSuggestions = (reports: Linter.LintMessage[], id: string): number =>
  reports.filter(({ messageId, suggestions }) => messageId === id && suggestions).length;

const columns: Record<string, (findings: Findings) => number> = {
  Files: () => 1,
  "Nested calls": ({ nested }) => nested.length,
  "Of those, found": (findings) => findings.nested.length - missedIn(findings).length,
  "All found": ({ clamps }) => clamps.length,
  Exact: ({ clamps }) => countSuggestions(clamps, "exact"),
  Inexact: ({ clamps }) => countSuggestions(clamps, "inexact"),
  Alarms: ({ alarms }) => alarms.length,
};

const sum = (all: Findings[], count: (findings: Findings) => number): number =>
  all.reduce((total, findings) => total + count(findings), 0);

const row = (label: string, all: Findings[]): string[] => [
  label,
  ...Object.values(columns).map((count) => String(sum(all, count))),
];

function describe(name: string, text: string, report: Linter.LintMessage): string {
  const { line, column, endLine = line, message, suggestions } = report;
  const code = text
    .split("\n")
    .slice(line - 1, endLine)
    .join(" ")
    .slice(column - 1);
  const rewrite = suggestions?.[0]?.fix.text ?? "no rewrite";
  const excerpts = [code, rewrite].map((it) => it.replace(/\s+/g, " ").slice(0, 140));
  return [`${name}:${line}: ${message}`, ...excerpts].join("\n    ");
}

await runCommand(() => {
  const { values } = parseArguments({
    options: { reports: { type: "boolean" }, help: { type: "boolean", short: "h" } },
  });
  if (values.help) {
    console.log(usage);
    return 0;
  }
  const rows: string[][] = [];
  const all: Findings[] = [];
  for (const { name, version, files } of readCorpus()) {
    const results = files.map(({ name, text }) => {
      showProgress(name);
      const findings = lintFile(name, text);
      const missed = missedIn(findings).map((call) => ({ ...call, message: "Not reported." }));
      const shown = [findings.alarms, values.reports ? [...findings.clamps, ...missed] : []].flat();
      showProgress("");
      for (const report of shown) console.log(describe(name, text, report));
      return findings;
    });
    rows.push(row(`${name} ${version}`, results));
    all.push(...results);
  }
  console.log(markdownTable([["Package", ...Object.keys(columns)], ...rows, row("All", all)]));
  return all.some(({ alarms }) => alarms.length > 0) ? 1 : 0;
});
