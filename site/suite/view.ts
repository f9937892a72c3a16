// Displays the results of the test262 suite on the page, with one row for each test file.

import { describeCounts } from "../../scripts/conformance/counts.ts";
import type { Failure, Run } from "../../scripts/conformance/results.ts";
import type { Test } from "../../scripts/conformance/suite.ts";
import { rightAloneNote } from "../../scripts/conformance/wrong-call.ts";
import { find } from "../find.ts";

const rows = new Map<string, HTMLElement>();

export function listFiles(tests: Test[]): void {
  const template = find("details", find<HTMLTemplateElement>("template").content);
  for (const { file, body } of tests) {
    if (rows.has(file)) continue;
    const row = find("#files").appendChild(template.cloneNode(true) as HTMLElement);
    find("code", row).textContent = file.replace(/^.*\//, "");
    find("pre", row).textContent = body;
    rows.set(file, row);
  }
}

function show(element: HTMLElement, text: string, status: string): void {
  element.textContent = text;
  element.dataset.status = status;
}

export function showUnimplemented(): void {
  show(find("#native"), "not implemented", "absent");
  for (const row of rows.values()) show(find(".native", row), "native: not run", "absent");
}

export function showRun(run: Run): void {
  const { subject, failures, skips } = run;
  show(find(`#${subject}`), describeCounts(run), run.failed > 0 ? "failed" : "passed");

  for (const [file, row] of rows) {
    const [failed = [], skipped = []] = [failures, skips].map((findings: Failure[]) =>
      findings.filter((finding) => finding.file === file),
    );
    const status = failed.length > 0 ? "failed" : skipped.length > 0 ? "skipped" : "passed";
    show(find(`.${subject}`, row), `${subject}: ${status}`, status);
    for (const { mode, message, call, callIsRightAlone } of [...failed, ...skipped]) {
      const item = find("ul", row).appendChild(document.createElement("li"));
      item.textContent = `${subject}, ${mode}: ${message}`;
      if (call) item.appendChild(document.createElement("code")).textContent = call;
      if (callIsRightAlone) item.append(rightAloneNote);
    }
  }
}
