// Recognizes the calls that Jest and Vitest move above a file's imports.

import { getPropertyName } from "@eslint-community/eslint-utils";
import type { SourceCode } from "eslint";
import type { Node } from "estree";
import { memoizeRecursive } from "./memo.ts";
import { nameOf } from "./names.ts";
import { withoutCasts } from "./syntax.ts";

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
