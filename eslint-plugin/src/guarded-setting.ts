// Recognizes correct code that guards a setting, so that someone can safely change it later:
//
//     const steps = 12;
//     const used = Math.min(Math.max(steps, 4), limit);
//
// The constants prove that the 4 has no effect today, but that is no mistake.

import type { SourceCode } from "eslint";
import type { Node } from "estree";
import { labelOf, namesBothBounds, namesBound } from "./bound-names.ts";
import type { Side } from "./clamp.ts";
import { numberOf } from "./constants.ts";
import { memoizeRecursive } from "./memo.ts";
import { readNestedCalls } from "./nested-calls.ts";
import { negates, withoutCasts } from "./syntax.ts";
import { constInitializerOf } from "./variables.ts";

/**
 * Whether a constant is computed from a `const` of the linted file, as `steps * 2` is. If it is too
 * deep to tell, the answer is yes, which keeps the rule silent.
 */
export const usesNamedConstant = memoizeRecursive(true, (code, expression: Node): boolean => {
  const node = withoutCasts(expression);
  const anyOf = (...parts: Node[]): boolean => parts.some((part) => usesNamedConstant(code, part));
  switch (node.type) {
    case "Identifier":
      return !!constInitializerOf(code, node);
    case "UnaryExpression":
      return anyOf(node.argument);
    case "BinaryExpression":
      return anyOf(node.left, node.right);
    case "CallExpression":
      return node.arguments.some((argument) => anyOf(argument));
    default:
      return false;
  }
});

/** Whether the two constants are plainly bounds, as `MIN` and `MAX` or `-SIZE` and `SIZE` are. */
export function hasPairOfBounds(code: SourceCode, operands: Node[]): boolean {
  const [a, b] = operands.filter((operand) => numberOf(code, operand) !== undefined);
  const unknown = operands.find((operand) => numberOf(code, operand) === undefined);
  // If the third operand is named like a bound too, one of the constants has to be the value.
  if (!a || !b || !unknown || namesBound(labelOf(code, unknown))) return false;
  return (
    namesBothBounds(labelOf(code, a), labelOf(code, b)) ||
    negates(code, a, b) ||
    negates(code, b, a)
  );
}

/** Whether nested `Math.min` and `Math.max` can be read as a named setting within its bounds. */
export function guardsSetting(code: SourceCode, node: Node): boolean {
  const clamp = readNestedCalls(code, node);
  if (!clamp || hasPairOfBounds(code, [clamp.value, clamp.min, clamp.max])) return false;

  const isSetting = (operand: Node, bounds: Record<Side, Node>): boolean => {
    const value = numberOf(code, operand) ?? NaN;
    const min = numberOf(code, bounds.min) ?? -Infinity;
    const max = numberOf(code, bounds.max) ?? Infinity;
    return min <= value && value <= max && usesNamedConstant(code, operand);
  };
  // Either argument of the inner call could be the setting, with the other one as its bound.
  const { value, innerSide } = clamp;
  return isSetting(value, clamp) || isSetting(clamp[innerSide], { ...clamp, [innerSide]: value });
}
