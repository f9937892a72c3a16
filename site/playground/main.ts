// The playground's entry point. It keeps the input fields, the menu of examples and the URL in
// sync, and shows the new result whenever one of them changes.

import { type Algorithm, interpret } from "../../scripts/interpreter/interpret.ts";
import { type Literal, parseLiteral } from "../../scripts/interpreter/literals.ts";
import { find } from "../find.ts";
import { showCall, showProblem } from "./view.ts";

/** The build replaces this constant with the algorithm that it reads from the spec's source. */
declare const ALGORITHM: Algorithm;

const interpreter = interpret(ALGORITHM);
const fields = [...document.querySelectorAll("input")];
const presets = find<HTMLSelectElement>("select");
const initialState = "value=-5&min=null&max=10";

const currentState = (): string =>
  `${new URLSearchParams(fields.map(({ name, value }) => [name, value]))}`;

function render(): void {
  const problems: string[] = [];
  const args = fields.map((field): Literal => {
    field.setAttribute("aria-invalid", "false");
    try {
      return parseLiteral(field.value.trim() || "undefined");
    } catch (error) {
      field.setAttribute("aria-invalid", "true");
      problems.push(`${field.name}: ${(error as Error).message}.`);
      return undefined;
    }
  });
  presets.value = currentState();
  if (presets.selectedIndex < 0) presets.value = "";
  if (problems.length > 0) return showProblem(problems.join("\n"));
  try {
    showCall(args, interpreter);
  } catch (error) {
    showProblem(`The playground cannot run these steps: ${(error as Error).message}`);
  }
}

/** A fragment such as "#content" links to a part of the page, and holds no arguments. */
const namesField = (state: string): boolean =>
  fields.some(({ name }) => new URLSearchParams(state).has(name));

function load(state: string): void {
  const parameters = new URLSearchParams(namesField(state) ? state : initialState);
  for (const field of fields) field.value = parameters.get(field.name) ?? "";
  render();
}

// The state is saved in the URL's fragment, which even a page opened from disk is allowed to
// change.
const save = (): void => history.replaceState(null, "", `#${currentState()}`);

find("form").addEventListener("input", () => {
  render();
  save();
});
presets.addEventListener("change", () => {
  load(presets.value);
  save();
});
addEventListener("hashchange", ({ oldURL }) => {
  const state = location.hash.slice(1);
  if (namesField(state)) load(state);
  // The browser has already moved to that part of the page, so the call can have its address back.
  else history.replaceState(null, "", oldURL);
});
load(location.hash.slice(1));
