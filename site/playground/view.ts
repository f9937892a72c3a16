// Displays one call of Math.clamp in the playground: the result, the steps that were taken and the
// number line. The visitor's input is only ever written as text, so it cannot inject HTML.

import type { Interpreter, Visit } from "../../scripts/interpreter/interpret.ts";
import type { Literal } from "../../scripts/interpreter/literals.ts";
import { show } from "../../scripts/show.ts";
import { find } from "../find.ts";
import { drawNumberLine, type Marks } from "./number-line.ts";

const unbroken = (textContent: string): HTMLElement =>
  Object.assign(document.createElement("span"), { className: "unbroken", textContent });

function showTexts(texts: Record<string, string>): void {
  for (const [id, text] of Object.entries(texts)) {
    // A browser would break the line after the sign of `-Infinity`.
    const parts = text.split(/(-Infinity)/).map((part, i) => (i % 2 ? unbroken(part) : part));
    find(`#${id}`).replaceChildren(...parts);
  }
}

function showSteps(visits: Visit[]): void {
  document.querySelectorAll<HTMLElement>(".step").forEach((step, index) => {
    const visit = visits[index];
    const state = visit ? (visit.taken ? "taken" : "condition false") : "not reached";
    step.dataset.state = state;
    find(".state", step).textContent = state;
  });
}

/** Describes what the usual hand-written clamp does with the same arguments, for comparison. */
function idiom([value, min, max]: Literal[]): string {
  try {
    return show(Math.min(Math.max(value as number, min as number), max as number));
  } catch (error) {
    return `throws a ${(error as Error).name}`;
  }
}

export function showCall(args: Literal[], { run }: Interpreter): void {
  const { completion, visits } = run(args);
  const result =
    completion.type === "throw" ? `throws a ${completion.error}` : show(completion.value);
  const idiomResult = idiom(args);
  const [value, min, max] = args.map(show);
  showTexts({
    problem: "",
    call: `Math.clamp(${value}, ${min}, ${max})`,
    result,
    "idiom-call": `Math.min(Math.max(${value}, ${min}), ${max})`,
    idiom: idiomResult,
    verdict: idiomResult === result ? "The idiom agrees." : "The idiom differs.",
  });
  showSteps(visits);

  const canPlot = completion.type === "return" && !Number.isNaN(completion.value);
  find("figure").hidden = !canPlot;
  if (canPlot) {
    const marks = { value: args[0], min: args[1], max: args[2], result: completion.value };
    drawNumberLine(find("#number-line"), marks as Marks);
  }
}

export function showProblem(problem: string): void {
  showTexts({
    problem,
    call: "Math.clamp(…)",
    result: "–",
    "idiom-call": "Math.min(Math.max(…), …)",
    idiom: "–",
    verdict: "",
  });
  showSteps([]);
  find("figure").hidden = true;
}
