// Recognizes `Math.max(min, Math.min(value, max))` and `Math.min(max, Math.max(value, min))`, with
// the arguments of each call in either order.

import type { SourceCode } from "eslint";
import type { Node } from "estree";
import { labelOf, namesBound, namesIn, wordsOf } from "./bound-names.ts";
import { type Clamp, maxWins, minWins, optionalPartOf, type Side } from "./clamp.ts";
import { numberOf } from "./constants.ts";
import { calleeNameOf } from "./names.ts";
import { isSameCode, negates, parentOf } from "./syntax.ts";

export interface NestedCalls extends Clamp {
  inner: Node;
  /** Which bound is in the inner call. The syntax does not tell that bound from the value. */
  innerSide: Side;
  /**
   * Whether any hint shows which argument of the inner call is the value. If none does, the code
   * may compute the intersection of two ranges, and not be a clamp at all.
   */
  hasClearValue: boolean;
}

const twoArgumentsOf = (node: Node): [Node, Node] | undefined =>
  node.type === "CallExpression" &&
  node.arguments.length === 2 &&
  node.arguments.every(({ type }) => type !== "SpreadElement")
    ? (node.arguments as [Node, Node])
    : undefined;

const lastWordOf = (name = ""): string => wordsOf(name).at(-1) ?? "";

/**
 * Tests for hints that `operand` is the bound and `other` is the value. The results are in order
 * from the strongest hint to the weakest.
 */
function signsOfBound(
  code: SourceCode,
  side: Side,
  [operand, other, outerBound]: [Node, Node, Node],
  call: Node,
): boolean[] {
  const parent = parentOf(call);
  const [label, otherLabel] = [labelOf(code, operand), labelOf(code, other)];
  return [
    numberOf(code, operand) !== undefined,
    !!optionalPartOf(code, operand, side),
    negates(code, operand, outerBound) || negates(code, outerBound, operand),
    parent?.type === "AssignmentExpression" && isSameCode(code, parent.left, other),
    namesBound(label, side) && !namesBound(otherLabel),
    /^[A-Z][A-Z\d_]+$/.test(label),
    side === "max" && /^(length|count)$/i.test(lastWordOf(label)),
    side === "max" && /-\s*1$/.test(code.getText(operand)),
    /^(value|val)$/i.test(lastWordOf(namesIn(code, other)[0])) && !namesBound(otherLabel, side),
  ];
}

export function readNestedCalls(code: SourceCode, node: Node): NestedCalls | undefined {
  const outerArguments = twoArgumentsOf(node);
  if (!outerArguments?.some(twoArgumentsOf)) return undefined;
  const outerName = calleeNameOf(code, node);
  if (outerName !== "Math.max" && outerName !== "Math.min") return undefined;
  const [innerName, innerSide, formula] =
    outerName === "Math.max"
      ? (["Math.min", "max", minWins] as const)
      : (["Math.max", "min", maxWins] as const);

  const calls = outerArguments.filter(
    (it) => twoArgumentsOf(it) && calleeNameOf(code, it) === innerName,
  );
  // If both arguments could be the inner call, prefer the one that is not a constant.
  const inner = calls.find((call) => numberOf(code, call) === undefined) ?? calls[0];
  const innerArguments = inner && twoArgumentsOf(inner);
  if (!inner || !innerArguments) return undefined;
  const outerBound = outerArguments[outerArguments[0] === inner ? 1 : 0];

  const [first, second] = innerArguments;
  const ofFirst = signsOfBound(code, innerSide, [first, second, outerBound], node);
  const ofSecond = signsOfBound(code, innerSide, [second, first, outerBound], node);
  // The strongest hint that holds for only one of the two arguments decides which is the bound.
  const deciding = ofFirst.findIndex((sign, index) => sign !== ofSecond[index]);
  const [value, innerBound] = ofFirst[deciding] ? [second, first] : [first, second];
  const [min, max] = innerSide === "min" ? [innerBound, outerBound] : [outerBound, innerBound];
  // The last hint also holds for a ref or a signal such as `width.value`, which is often a bound.
  const label = labelOf(code, value);
  const isNamedValue = !label || /^(value|val)$/i.test(lastWordOf(label));
  const hasClearValue = deciding === ofFirst.length - 1 ? isNamedValue : deciding >= 0;
  return { node, value, min, max, formula, inner, innerSide, hasClearValue };
}
