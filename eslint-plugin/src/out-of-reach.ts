// Recognizes code that the file's imports plainly do not reach: a function that is sent as text to
// a page, a worker or a worklet, and a call that a test runner moves above the imports. Any function
// can be sent elsewhere as text, so this file cannot find them all.

import { getPropertyName } from "@eslint-community/eslint-utils";
import type { Scope, SourceCode } from "eslint";
import type { Node } from "estree";
import { memoize, memoizeRecursive } from "./memo.ts";
import { calleeNameOf, moduleLoadedBy, nameOf } from "./names.ts";
import { isFunction, nodesIn, parentOf, withCasts, withoutCasts } from "./syntax.ts";
import { readsOf } from "./variables.ts";

// These methods of Playwright, Puppeteer, WebDriver and browser extensions run code in a page.
const sendingMethod =
  /^(\$*eval|evaluate\w*|waitForFunction|addInitScript|execute(Async|\w*Script)?)$/;
// These packages, or their compiler plugins, turn ordinary callbacks into worklets or GPU kernels.
const sendingPackage = /^(react-native-(gesture-handler|reanimated|worklets)|gpu\.js)(\/|$)/;

/** Whether a node is an argument of a sending method, or is in one, as in `executeScript({ func })`. */
function isPassedToPage(node: Node): boolean {
  const parent = parentOf(withCasts(node)) as Node;
  if (parent.type === "Property") return isPassedToPage(parentOf(parent) as Node);
  const callee = parent.type === "CallExpression" ? withoutCasts(parent.callee) : undefined;
  return callee?.type === "MemberExpression" && sendingMethod.test(getPropertyName(callee) ?? "");
}

/** Whether the code around a node turns its value into text, as in `String(f)` or `"(" + f`. */
function isTurnedIntoText(code: SourceCode, node: Node): boolean {
  const parent = parentOf(withCasts(node)) as Node;
  const holder = parentOf(withCasts(parent));
  switch (parent.type) {
    case "MemberExpression":
      return getPropertyName(parent) === "toString";
    case "BinaryExpression":
    case "AssignmentExpression":
      return parent.operator === "+" || parent.operator === "+=";
    case "TemplateLiteral":
      return holder?.type !== "TaggedTemplateExpression";
    case "ArrayExpression":
      return holder?.type === "NewExpression" && nameOf(code, holder.callee) === "Blob";
    default:
      return /^(String|Function\.prototype\.toString\.call)$/.test(
        calleeNameOf(code, parent) ?? "",
      );
  }
}

const isSent = (code: SourceCode, node: Node): boolean =>
  isPassedToPage(node) || isTurnedIntoText(code, node);

const hasReadThatIsSent = memoize((variable: Scope.Variable, code: SourceCode): boolean =>
  readsOf(variable).some((read) => isSent(code, read)),
);

/** Whether a function is sent under its own name, or under that of a variable that it initializes. */
function isSentByName(code: SourceCode, node: Node): boolean {
  const parent = parentOf(withCasts(node)) as Node;
  const declarations = parent.type === "VariableDeclarator" ? [node, parent] : [node];
  return declarations.some((declaration) => {
    // A function declares its parameters too, so the variable has to be found by its name.
    const { id } = declaration as { id?: { name?: string } | null };
    const variable = code.getDeclaredVariables(declaration).find(({ name }) => name === id?.name);
    return variable && hasReadThatIsSent(variable, code);
  });
}

/** Finds the functions that are sent, and the blocks that start with "worklet". */
const sentCodeIn = memoize((code: SourceCode): Set<Node | null> => {
  const nodes = nodesIn(code);
  const sendsAll = nodes.some((node) => sendingPackage.test(moduleLoadedBy(node) ?? ""));
  const functions = nodes
    .filter(isFunction)
    .filter((node) => sendsAll || isSent(code, node) || isSentByName(code, node));
  const worklets = nodes.filter((it) => Reflect.get(it, "directive") === "worklet").map(parentOf);
  return new Set([...functions, ...worklets]);
});

export const isSentElsewhere = (code: SourceCode, node: Node): boolean =>
  code.getAncestors(node).some((it) => sentCodeIn(code).has(it));

/** Whether an expression is `jest`, `vi` or `vitest`, or a chain of calls that starts there. */
const startsAtTestRunner = memoizeRecursive(true, (code, expression: Node): boolean => {
  const node = withoutCasts(expression);
  if (/(^|>\.)(jest|vi|vitest)(\.|$)/.test(nameOf(code, node) ?? "")) return true;
  if (node.type === "CallExpression") return startsAtTestRunner(code, node.callee);
  return node.type === "MemberExpression" && startsAtTestRunner(code, node.object);
});

/** Whether a node is a call that Jest or Vitest moves above the imports, such as `vi.mock(…)`. */
function isHoistedCall(code: SourceCode, node: Node): boolean {
  if (node.type !== "CallExpression") return false;
  const { callee } = node;
  const name = callee.type === "MemberExpression" ? getPropertyName(callee) : nameOf(code, callee);
  return /\b(mock|hoisted)$/.test(name ?? "") && startsAtTestRunner(code, callee);
}

export const isHoistedByTestRunner = (code: SourceCode, node: Node): boolean =>
  code.getAncestors(node).some((it) => isHoistedCall(code, it));
