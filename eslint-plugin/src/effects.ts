// Finds out whether an operand has side effects. A rewrite to `Math.clamp` can change the order in
// which the operands are evaluated, and how often.

import type { Node } from "estree";
import { constantOf } from "./constants.ts";
import { kindOf } from "./kinds.ts";
import { memoizeRecursive } from "./memo.ts";
import { withoutCasts } from "./syntax.ts";
import { constDeclaratorOf, isReassigned, variableOf } from "./variables.ts";

/**
 * Says what evaluating an operand may do.
 * - "none": The operand is constant, or reads only variables that never change.
 * - "read": The operand reads a variable that other code may reassign.
 * - "side effect": The operand may run other code. Even a property access can call a getter, and
 *   `-x` can call `valueOf`.
 */
export type Effect = "none" | "read" | "side effect";

export const effectOf = memoizeRecursive("side effect", (code, expression: Node): Effect => {
  const node = withoutCasts(expression);
  if (constantOf(code, node)) return "none";
  const strongest = (...parts: Node[]): Effect => {
    const effects = parts.map((part) => effectOf(code, part));
    return (["side effect", "read"] as const).find((it) => effects.includes(it)) ?? "none";
  };
  const operator = (...parts: Node[]): Effect =>
    [node, ...parts].every((part) => kindOf(code, part) === "number")
      ? strongest(...parts)
      : "side effect";

  switch (node.type) {
    case "Identifier": {
      const variable = variableOf(code, node);
      const [definition] = variable?.defs ?? [];
      if (!variable || !definition) return "side effect";
      const neverChanges =
        constDeclaratorOf(code, node) ||
        (definition.type === "Parameter" && !isReassigned(variable));
      return neverChanges ? "none" : "read";
    }
    case "UnaryExpression":
      return operator(node.argument);
    case "BinaryExpression":
      return operator(node.left, node.right);
    case "LogicalExpression":
      return strongest(node.left, node.right);
    default:
      return "side effect";
  }
});

/** Whether two operands with these effects can be evaluated in either order. */
export const canSwap = (a: Effect, b: Effect): boolean =>
  a === "none" || b === "none" || (a === "read" && b === "read");
