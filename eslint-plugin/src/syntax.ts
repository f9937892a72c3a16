import type { Rule, SourceCode } from "eslint";
import type { Node } from "estree";

export const parentOf = (node: Node): Node | null => (node as Rule.Node).parent;

export const precedes = (a: Node, b: Node): boolean => (a.range?.[1] ?? 0) <= (b.range?.[0] ?? 0);

/**
 * Unwraps TypeScript's `as`, `satisfies`, `!` and `<T>`. A cast does not change the value at run
 * time, and does not prove that the value has the type.
 */
export const withoutCasts = (node: Node): Node =>
  /^TS(AsExpression|NonNullExpression|SatisfiesExpression|TypeAssertion)$/.test(node.type)
    ? withoutCasts((node as { expression: Node }).expression)
    : node;

export function isSameCode(code: SourceCode, a: Node, b: Node): boolean {
  const tokens = (node: Node): string => JSON.stringify(code.getTokens(node).map((t) => t.value));
  return a.type === b.type && tokens(a) === tokens(b);
}

/** Whether `a` is written as `-b`. */
export const negates = (code: SourceCode, a: Node, b: Node): boolean =>
  a.type === "UnaryExpression" && a.operator === "-" && isSameCode(code, a.argument, b);

/** Returns a node's code for use as an argument, where a comma expression needs parentheses. */
export const asArgument = (code: SourceCode, node: Node): string =>
  node.type === "SequenceExpression" ? `(${code.getText(node)})` : code.getText(node);

/** Returns an operand's code for use in a message: on one line, shortened, and in backticks. */
export function quote(code: SourceCode, node: Node): string {
  const text = code.getText(node).replace(/\s+/g, " ");
  return `\`${text.length > 30 ? `${text.slice(0, 29)}…` : text}\``;
}
