// Recognizes clamps that are written with comparisons, in either of these forms:
//
//     x < lo ? lo : x > hi ? hi : x
//     if (x < lo) x = lo; else if (x > hi) x = hi;

import type { SourceCode } from "eslint";
import type { Node } from "estree";
import type { Clamp, Side } from "./clamp.ts";
import { isSameCode } from "./syntax.ts";

/** A ternary or an `if`, with each assignment reduced to the value that it assigns. */
interface Choice {
  test: Node;
  consequent: Node;
  alternate: Node;
}

/** One half of a clamp. It compares `value` with `bound`, then picks either `bound` or `rest`. */
interface Limit {
  side: Side;
  value: Node;
  bound: Node;
  rest: Node;
  takesBound: (value: number, bound: number) => boolean;
}

const operators: Record<string, (a: number, b: number) => boolean> = {
  "<": (a, b) => a < b,
  "<=": (a, b) => a <= b,
  ">": (a, b) => a > b,
  ">=": (a, b) => a >= b,
};

const withoutBraces = (node: Node): Node =>
  node.type === "BlockStatement" && node.body.length === 1 ? (node.body[0] as Node) : node;

function assignmentIn(statement: Node): { left: Node; right: Node } | undefined {
  const node = withoutBraces(statement);
  if (node.type === "IfStatement") return assignmentIn(node.consequent);
  const expression = node.type === "ExpressionStatement" ? node.expression : undefined;
  return expression?.type === "AssignmentExpression" && expression.operator === "="
    ? expression
    : undefined;
}

/**
 * Reads a ternary or, given a `target`, an `if` statement that assigns to that target. A missing
 * `else` leaves the target unchanged, so it counts as assigning the target to itself.
 */
function choiceOf(code: SourceCode, node: Node, target?: Node): Choice | undefined {
  if (!target) return node.type === "ConditionalExpression" ? node : undefined;
  if (node.type !== "IfStatement") return undefined;
  const [consequent, alternate] = [node.consequent, node.alternate].map((branch) => {
    if (!branch) return target;
    if (withoutBraces(branch).type === "IfStatement") return withoutBraces(branch);
    const assignment = assignmentIn(branch);
    return assignment && isSameCode(code, assignment.left, target) ? assignment.right : undefined;
  });
  return consequent && alternate && { test: node.test, consequent, alternate };
}

/**
 * Lists every way to read the node as a Limit. The syntax alone does not say which operand is the
 * bound: `a < b ? b : a` could limit either `a` or `b`.
 */
function limitsOf(code: SourceCode, node: Node, target?: Node): Limit[] {
  const choice = choiceOf(code, node, target);
  if (choice?.test.type !== "BinaryExpression") return [];
  const { left, right, operator } = choice.test;
  const compare = operators[operator];
  if (!compare) return [];

  return [true, false].flatMap((boundIsRight) =>
    [true, false].flatMap((boundIfTrue): Limit[] => {
      const [value, bound] = boundIsRight ? [left, right] : [right, left];
      const { consequent, alternate } = choice;
      const [taken, rest] = boundIfTrue ? [consequent, alternate] : [alternate, consequent];
      if (!isSameCode(code, taken, bound)) return [];
      const takesBound = (x: number, limit: number): boolean =>
        (boundIsRight ? compare(x, limit) : compare(limit, x)) === boundIfTrue;
      return [{ side: takesBound(0, 1) ? "min" : "max", value, bound, rest, takesBound }];
    }),
  );
}

export function readComparisons(code: SourceCode, node: Node): Clamp | undefined {
  const target = node.type === "IfStatement" ? assignmentIn(node)?.left : undefined;
  // The rewritten statement would start with the target. If the target starts with a bracket and
  // the previous statement has no semicolon, the two would be parsed as one statement.
  if (target && /^[([{<]/.test(code.getText(target))) return undefined;

  for (const first of limitsOf(code, node, target)) {
    const { value } = first;
    const second = limitsOf(code, first.rest, target).find(
      (limit) =>
        limit.side !== first.side &&
        [limit.value, limit.rest].every((part) => isSameCode(code, part, value)),
    );
    if (!second) continue;
    const [min, max] = first.side === "min" ? [first, second] : [second, first];
    const formula = (x: number, low: number, high: number): number => {
      const bounds = { min: low, max: high };
      const taken = [first, second].find(({ side, takesBound }) => takesBound(x, bounds[side]));
      return taken ? bounds[taken.side] : x;
    };
    return { node, value, min: min.bound, max: max.bound, formula, target };
  }
  return undefined;
}
