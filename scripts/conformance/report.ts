// Formats the results for the terminal.

import path from "node:path";
import { markdownTable } from "markdown-table";
import { fromUser, isRoot, root } from "../paths.ts";
import { describeCounts } from "./counts.ts";
import type { Plan } from "./plan.ts";
import { commandLine, quote } from "./quote.ts";
import type { Failure, Finding, Run } from "./results.ts";
import { afterHang } from "./run.ts";
import { rightAloneNote } from "./wrong-call.ts";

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

/** Groups findings by their reason, and returns one line for each reason that lists its files. */
function explain(what: string, run: Run, findings: Finding[]): string[] {
  return [...new Set(findings.map(({ message }) => message))].map((reason) => {
    const files = findings
      .filter(({ message }) => message === reason)
      .map(({ file }) => path.basename(file));
    return `${what} on ${label(run)} (${run.subject}): ${[...new Set(files)].join(", ")}: ${reason}`;
  });
}

function repeatCommand(
  run: Run,
  plan: Plan,
  { folder = run.testFolders[0] ?? "", file }: Failure,
): string {
  const args = [
    ...["--engine", `${run.engine}=${run.enginePath}`],
    ...run.engineArgs.map((arg) => `--engine-arg=${arg}`),
    ...(run.polyfillPath ? ["--polyfill", run.polyfillPath] : ["--native"]),
    ...(plan.test262Dir ? ["--test262-dir", plan.test262Dir] : []),
    ...(plan.timeoutSeconds ? ["--timeout", `${plan.timeoutSeconds}`] : []),
    ...(plan.hot ? ["--hot"] : []),
    path.join(folder, file),
  ];
  // Anywhere else, npm may find another package.json, such as that of test262.
  const prefix = isRoot(fromUser(".")) ? [] : ["--prefix", root];
  return commandLine(["npm", ...prefix, "run", "test262", "--", ...args]);
}

/** The lines that say how to run a script that `--keep` saved. */
function describeKeptScript({ command, env, page }: Failure): string[] {
  const variables = Object.entries(env ?? {}).map(([name, value]) => `  ${name}=${quote(value)}`);
  return [
    ...(env ? ["The engine needs these environment variables:", ...variables] : []),
    ...(command ? ["The engine's own command line:", `  ${commandLine(command)}`] : []),
    ...(page ? ["Open this page in the browser to repeat the test:", `  ${page}`] : []),
  ];
}

function describeFailures(run: Run, plan: Plan): string[] {
  if (isUnimplemented(run)) {
    return [`FAIL ${label(run)} does not implement Math.clamp: ${describeCounts(run)}`];
  }
  const heading = `FAIL ${label(run)} (${run.subject})`;
  const describe = (what: string, failure: Failure): string =>
    [
      `${heading} ${what}`,
      failure.message,
      ...(failure.call ? [failure.call] : []),
      ...(failure.callIsRightAlone ? [rightAloneNote] : []),
      repeatCommand(run, plan, failure),
      ...describeKeptScript(failure),
    ].join("\n  ");
  const [first] = run.failures;
  if (first?.message.startsWith("the polyfill did not load")) {
    return [describe("every test", first)];
  }
  const ran = run.failures.filter(({ message }) => message !== afterHang.message);
  const notRun = run.failed - ran.length;
  return [
    ...ran.map((failure) => describe(`${failure.file} (${failure.mode})`, failure)),
    ...(notRun > 0 ? [`${heading} ${notRun} more: ${afterHang.message}`] : []),
  ];
}

export function formatReport(runs: Run[], plan: Plan): string {
  const notes = runs.flatMap((run) => [
    ...explain("Skipped", run, run.skips),
    ...explain("Expected to fail", run, run.expectedFailures),
  ]);
  const unchecked = runs[0]?.uncheckedFeatures.join(", ");
  if (unchecked) {
    notes.push(
      `Features that were not checked, so their tests ran and may pass without them: ${unchecked}`,
    );
  }
  const failures = runs.flatMap((run) => describeFailures(run, plan));
  const sources = runs[0]?.testFolders.map((folder) => `Tests from ${folder}`) ?? [];
  const parts = [notes, failures, sources, [table(runs)]].map((lines) => lines.join("\n"));
  return parts.filter(Boolean).join("\n\n");
}
