import path from "node:path";
import { markdownTable } from "markdown-table";
import type { Plan } from "./plan.ts";
import { describeCounts, type Finding, type Run } from "./run.ts";

export const isUnimplemented = (run: Run): boolean => run.subject === "native" && !run.hasNative;

const label = ({ engine, engineArgs }: Run): string => [engine, ...engineArgs].join(" ");

function table(runs: Run[]): string {
  const rows = new Map<string, string[]>();
  for (const run of runs) {
    const key = `${label(run)}=${run.enginePath}`;
    const native = run.hasNative ? "present, not run" : "not implemented";
    const row = rows.get(key) ?? [label(run), run.version, native, "not run"];
    if (!isUnimplemented(run)) row[run.subject === "native" ? 2 : 3] = describeCounts(run);
    rows.set(key, row);
  }
  return markdownTable([["Engine", "Version", "Native", "Polyfill"], ...rows.values()]);
}

/** One line for each reason, with the files that it explains. */
function explain(what: string, run: Run, findings: Finding[]): string[] {
  return [...new Set(findings.map(({ message }) => message))].map((reason) => {
    const files = findings
      .filter(({ message }) => message === reason)
      .map(({ file }) => path.basename(file));
    return `${what} on ${label(run)} (${run.subject}): ${[...new Set(files)].join(", ")}: ${reason}`;
  });
}

const quoteForSh = (word: string): string =>
  /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;

// cmd expands a variable even between quotes, so a percent sign is escaped outside them.
const quoteForCmd = (word: string): string =>
  word.replace(/%|[^%]+/g, (part) => {
    if (part === "%") return "^%";
    if (/^[\w@+=:./\\-]*[\w.-]$/.test(part)) return part;
    return `"${part.replace(/(\\*)("|$)/g, "$1$1$2$2")}"`;
  });

const quoteForShell = process.platform === "win32" ? quoteForCmd : quoteForSh;

function repeatCommand(run: Run, plan: Plan, file?: string): string {
  const args = [
    ...["--engine", `${run.engine}=${run.enginePath}`],
    ...run.engineArgs.map((arg) => `--engine-arg=${arg}`),
    ...(run.polyfillPath ? ["--polyfill", run.polyfillPath] : ["--native"]),
    ...(plan.test262Dir ? ["--test262-dir", plan.test262Dir] : []),
    ...(plan.timeoutSeconds ? ["--timeout", `${plan.timeoutSeconds}`] : []),
    ...(plan.hot ? ["--hot"] : []),
    ...(file ? [path.basename(file)] : []),
  ];
  return `npm run test262 -- ${args.map(quoteForShell).join(" ")}`;
}

function describeFailures(run: Run, plan: Plan): string[] {
  if (isUnimplemented(run)) {
    return [`FAIL ${label(run)} does not implement Math.clamp: ${describeCounts(run)}`];
  }
  const describe = (what: string, message: string, file?: string): string =>
    `FAIL ${label(run)} (${run.subject}) ${what}\n  ${message}\n  ${repeatCommand(run, plan, file)}`;
  const [first] = run.failures;
  if (first?.message.startsWith("the polyfill did not load")) {
    return [describe("every test", first.message)];
  }
  return run.failures.map(({ file, mode, message }) =>
    describe(`${file} (${mode})`, message, file),
  );
}

export function formatReport(runs: Run[], plan: Plan): string {
  const notes = runs.flatMap((run) => [
    ...explain("Skipped", run, run.skips),
    ...explain("Expected to fail", run, run.expectedFailures),
  ]);
  const failures = runs.flatMap((run) => describeFailures(run, plan));
  return [notes.join("\n"), failures.join("\n"), table(runs)].filter(Boolean).join("\n\n");
}
