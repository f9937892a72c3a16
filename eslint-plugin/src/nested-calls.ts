// Reads `Math.max(min, Math.min(value, max))` and its mirror image, in any order of arguments.

import type { SourceCode } from "eslint";
import type { Node } from "estree";
import { type Clamp, maxWins, minWins, optionalPartOf, type Side } from "./clamp.ts";
import { numberOf } from "./constants.ts";
import { nameOf } from "./names.ts";
import { isSameCode, parentOf, withoutCasts } from "./syntax.ts";

export interface NestedCalls extends Clamp {
  inner: Node;
  /** The bound in the inner call, which could trade places with the value. */
  innerSide: Side;
  /** Whether anything tells those two apart. If not, this may be an intersection of ranges. */
  hasClearValue: boolean;
}

const twoArgumentsOf = (node: Node): [Node, Node] | undefined =>
  node.type === "CallExpression" &&
  node.arguments.length === 2 &&
  node.arguments.every(({ type }) => type !== "SpreadElement")
    ? (node.arguments as [Node, Node])
    : undefined;

const calleeOf = (code: SourceCode, node: Node): string | undefined =>
  node.type === "CallExpression" ? nameOf(code, node.callee) : undefined;

/** The names that say what an operand is, last first: `maxWidth` and `size` in `size.maxWidth - 1`. */
function namesIn(code: SourceCode, cast: Node): string[] {
  const node = withoutCasts(cast);
  switch (node.type) {
    case "Identifier":
    case "PrivateIdentifier":
      return [node.name];
    case "MemberExpression":
      return [
        ...(node.computed ? [] : namesIn(code, node.property)),
        ...namesIn(code, node.object),
      ];
    case "CallExpression":
      return calleeOf(code, node)?.startsWith("Math.") ? [] : namesIn(code, node.callee);
    case "UnaryExpression":
      return namesIn(code, node.argument);
    case "BinaryExpression":
    case "LogicalExpression":
      return namesIn(code, node.left);
    default:
      return [];
  }
}

/** A ref or a signal is named for what it holds, so `maxWidth.value` is a `maxWidth`. */
const labelAmong = (names: string[]): string =>
  names.find((name) => !/^(value|val|current|get|peek)$/.test(name)) ?? "";

const boundWords: Record<Side, RegExp> = {
  min: /\b(min|minimum|lo|low|lower|lowest|floor|limit|bound)\b/,
  max: /\b(max|maximum|hi|high|upper|highest|ceil|ceiling|cap|limit|bound)\b/,
};

const wordsOf = (label: string): string =>
  label.replace(/(?<=[a-z])(?=[A-Z\d])|_/g, " ").toLowerCase();

/** Signs that `operand` is the bound and `other` the value, from the strongest to the weakest. */
function signsOfBound(
  code: SourceCode,
  side: Side,
  [operand, other, outerBound]: [Node, Node, Node],
  call: Node,
): boolean[] {
  const negates = (a: Node, b: Node): boolean =>
    a.type === "UnaryExpression" && a.operator === "-" && isSameCode(code, a.argument, b);
  const parent = parentOf(call);
  const label = labelAmong(namesIn(code, operand));
  const otherNames = namesIn(code, other);
  const otherWords = wordsOf(labelAmong(otherNames));
  return [
    numberOf(code, operand) !== undefined,
    !!optionalPartOf(code, operand, side),
    negates(operand, outerBound) || negates(outerBound, operand),
    parent?.type === "AssignmentExpression" && isSameCode(code, parent.left, other),
    boundWords[side].test(wordsOf(label)) &&
      !Object.values(boundWords).some((words) => words.test(otherWords)),
    /^[A-Z][A-Z\d_]+$/.test(label),
    side === "max" && /\b(length|count)$/.test(wordsOf(label)),
    side === "max" && /-\s*1$/.test(code.getText(operand)),
    /\b(value|val)$/.test(wordsOf(otherNames[0] ?? "")) && !boundWords[side].test(otherWords),
  ];
}

export function readNestedCalls(code: SourceCode, node: Node): NestedCalls | undefined {
  const outerArguments = twoArgumentsOf(node);
  if (!outerArguments?.some(twoArgumentsOf)) return undefined;
  const outerName = calleeOf(code, node);
  if (outerName !== "Math.max" && outerName !== "Math.min") return undefined;
  const [innerName, innerSide, formula] =
    outerName === "Math.max"
      ? (["Math.min", "max", minWins] as const)
      : (["Math.max", "min", maxWins] as const);

  const calls = outerArguments.filter(
    (it) => twoArgumentsOf(it) && calleeOf(code, it) === innerName,
  );
  const inner = calls.find((call) => numberOf(code, call) === undefined) ?? calls[0];
  const innerArguments = inner && twoArgumentsOf(inner);
  if (!inner || !innerArguments) return undefined;
  const outerBound = outerArguments[outerArguments[0] === inner ? 1 : 0];

  const [first, second] = innerArguments;
  const ofFirst = signsOfBound(code, innerSide, [first, second, outerBound], node);
  const ofSecond = signsOfBound(code, innerSide, [second, first, outerBound], node);
  const deciding = ofFirst.findIndex((sign, index) => sign !== ofSecond[index]);
  const [value, innerBound] = ofFirst[deciding] ? [second, first] : [first, second];
  const [min, max] = innerSide === "min" ? [innerBound, outerBound] : [outerBound, innerBound];
  return { node, value, min, max, formula, inner, innerSide, hasClearValue: deciding >= 0 };
}
