// Detects a function whose source text is sent to another realm to run, such as a callback of
// Playwright's `page.evaluate` or a worklet. Neither the file's imports nor the `Math.clamp` shim
// go with the text, so a rewritten clamp could fail there.

import { getPropertyName } from "@eslint-community/eslint-utils";
import type { Scope, SourceCode } from "eslint";
import type { Node } from "estree";
import { memoizeRecursive } from "./memo.ts";
import { nameOf } from "./names.ts";
import { parentOf, withoutCasts } from "./syntax.ts";
import { variableOf } from "./variables.ts";

// These methods of Playwright, Puppeteer, WebDriver and browser extensions run code in a page.
const sendingMethod = /^(\$*eval|evaluate\w*|waitForFunction|addInitScript|execute\w*Script)$/;
// These packages turn the callbacks that they are given into worklets.
const sendingPackage = /^<react-native-(reanimated|worklets)>/;

function sendsItsArguments(code: SourceCode, callee: Node): boolean {
  const name = nameOf(code, callee) ?? "";
  const method = callee.type === "MemberExpression" && getPropertyName(callee);
  return name === "String" || sendingPackage.test(name) || sendingMethod.test(method || "");
}

const isReadToBeSent = memoizeRecursive(false, (code, variable: Scope.Variable): boolean =>
  variable.references.some((it) => it.isRead() && isSent(code, it.identifier as Node)),
);

/** Collects the keys of an object's properties that are sent, as `f` is in `evaluate(object.f)`. */
const sentKeysOf = memoizeRecursive(new Set<unknown>(), (code, { references }: Scope.Variable) => {
  const uses = references.map(({ identifier }) => parentOf(identifier as Node));
  return new Set<unknown>(
    uses.map(
      (use) => use?.type === "MemberExpression" && isSent(code, use) && getPropertyName(use),
    ),
  );
});

const namesDeclaredBy = ({ scopeManager }: SourceCode, node: Node | null): Scope.Variable[] =>
  (node ? scopeManager.getDeclaredVariables(node) : []).filter(
    ({ defs }) => defs[0]?.type !== "Parameter",
  );

/**
 * Whether a value is sent to another realm or converted to a string. This follows the value through
 * variables and object properties, but only within the linted file.
 */
const isSent = memoizeRecursive(false, (code, node: Node): boolean => {
  const parent = node.type === "FunctionDeclaration" ? node : parentOf(node);
  switch (parent?.type) {
    case "CallExpression":
      return parent.callee !== node && sendsItsArguments(code, withoutCasts(parent.callee));
    case "TemplateLiteral":
      return parentOf(parent)?.type !== "TaggedTemplateExpression";
    case "BinaryExpression":
      return parent.operator === "+";
    case "MemberExpression":
      return getPropertyName(parent) === "toString";
    case "FunctionDeclaration":
    case "VariableDeclarator":
      return namesDeclaredBy(code, parent).some((variable) => isReadToBeSent(code, variable));
    case "AssignmentExpression": {
      const variable = variableOf(code, parent.left);
      return !!variable && isReadToBeSent(code, variable);
    }
    case "Property": {
      const [object, key] = [parentOf(parent) as Node, getPropertyName(parent)];
      const names = namesDeclaredBy(code, parentOf(object));
      return isSent(code, object) || names.some((variable) => sentKeysOf(code, variable).has(key));
    }
    case "ConditionalExpression":
    case "LogicalExpression":
      return isSent(code, parent);
    default:
      return !!parent && withoutCasts(parent) !== parent && isSent(code, parent);
  }
});

function hasWorkletDirective(node: Node): boolean {
  if (node.type !== "BlockStatement" && node.type !== "Program") return false;
  for (const statement of node.body) {
    if (!("directive" in statement && statement.directive)) break;
    if (statement.directive === "worklet") return true;
  }
  return false;
}

export const runsInAnotherRealm = (code: SourceCode, node: Node): boolean =>
  code
    .getAncestors(node)
    .some((it) => hasWorkletDirective(it) || (/Function/.test(it.type) && isSent(code, it)));
