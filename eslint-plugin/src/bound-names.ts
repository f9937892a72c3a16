// Reads the names in an operand, to guess whether its author meant it as a bound.

import type { SourceCode } from "eslint";
import type { Node } from "estree";
import type { Side } from "./clamp.ts";
import { calleeNameOf } from "./names.ts";
import { withoutCasts } from "./syntax.ts";

/**
 * Returns the names that describe an operand, with the last one first. For `size.maxWidth - 1` they
 * are `maxWidth` and `size`.
 */
export function namesIn(code: SourceCode, expression: Node): string[] {
  const node = withoutCasts(expression);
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
      return calleeNameOf(code, node)?.startsWith("Math.") ? [] : namesIn(code, node.callee);
    case "ChainExpression":
      return namesIn(code, node.expression);
    case "UnaryExpression":
      return namesIn(code, node.argument);
    case "BinaryExpression":
    case "LogicalExpression":
      return namesIn(code, node.left);
    default:
      return [];
  }
}

/**
 * Returns the name that says most about an operand. It skips accessors such as `value`, because a
 * Vue ref or a signal is named for what it holds: the label of `maxWidth.value` is `maxWidth`.
 */
export const labelOf = (code: SourceCode, node: Node): string =>
  namesIn(code, node).find((name) => !/^(value|val|current|get|peek)$/.test(name)) ?? "";

/** Splits a name in camel case or snake case into its words. */
export const wordsOf = (name: string): string[] => name.split(/(?<=[a-z])(?=[A-Z\d])|[_$]/);

const boundWords: Record<Side, RegExp> = {
  min: /^(min|minimum|lo|low|lower|lowest|floor|limit|bound)$/i,
  max: /^(max|maximum|hi|high|upper|highest|ceil|ceiling|cap|limit|bound)$/i,
};

/** Whether a name has a word such as "min" or "upper". Without `side`, either bound counts. */
export function namesBound(name: string, side?: Side): boolean {
  const patterns = side ? [boundWords[side]] : Object.values(boundWords);
  return wordsOf(name).some((word) => patterns.some((pattern) => pattern.test(word)));
}

/** Whether two names are the same except for a word for each bound, as `minX` and `maxX` are. */
export function namesBothBounds(a: string, b: string): boolean {
  const [wordsOfA, wordsOfB] = [wordsOf(a), wordsOf(b)];
  const onlyInA = wordsOfA.filter((word) => !wordsOfB.includes(word)).join();
  const onlyInB = wordsOfB.filter((word) => !wordsOfA.includes(word)).join();
  const { min, max } = boundWords;
  return (min.test(onlyInA) && max.test(onlyInB)) || (max.test(onlyInA) && min.test(onlyInB));
}
