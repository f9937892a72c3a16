import { isParenthesized } from "@eslint-community/eslint-utils";
import type { Rule, SourceCode } from "eslint";
import type { Node } from "estree";
import { memoize } from "./memo.ts";

export const parentOf = (node: Node): Node | null => (node as Rule.Node).parent;

export const precedes = (a: Node, b: Node): boolean => (a.range?.[1] ?? 0) <= (b.range?.[0] ?? 0);

/** Whether `b` starts on the line on which `a` ends. */
export const onOneLine = (a: Pick<Node, "loc">, b: Pick<Node, "loc">): boolean =>
  a.loc?.end.line === b.loc?.start.line;

/**
 * Unwraps TypeScript's `as`, `satisfies`, `!` and `<T>`. A cast does not change the value at run
 * time, and does not prove that the value has the type.
 */
export const withoutCasts = (node: Node): Node =>
  /^TS(AsExpression|NonNullExpression|SatisfiesExpression|TypeAssertion)$/.test(node.type)
    ? withoutCasts((node as { expression: Node }).expression)
    : node;

/** Returns the outermost cast around a node, or the node itself if it is not in a cast. */
export function withCasts(node: Node): Node {
  const parent = parentOf(node);
  return parent && withoutCasts(parent) === withoutCasts(node) ? withCasts(parent) : node;
}

export const isFunction = ({ type }: Node): boolean => /Function(Decl|Expr)/.test(type);

export const childrenOf = ({ visitorKeys }: SourceCode, node: Node): Node[] =>
  (visitorKeys[node.type] ?? Object.keys(node))
    .flatMap((key) => key !== "parent" && Reflect.get(node, key))
    .filter((child) => child?.type);

/** Lists every node of the file. */
export const nodesIn = memoize((code: SourceCode): Node[] => {
  const nodes: Node[] = [code.ast];
  for (const node of nodes) for (const child of childrenOf(code, node)) nodes.push(child);
  return nodes;
});

export function isSameCode(code: SourceCode, a: Node, b: Node): boolean {
  const tokens = (node: Node): string => JSON.stringify(code.getTokens(node).map((t) => t.value));
  return a.type === b.type && tokens(a) === tokens(b);
}

/** Whether `a` is written as `-b`. */
export const negates = (code: SourceCode, a: Node, b: Node): boolean =>
  a.type === "UnaryExpression" && a.operator === "-" && isSameCode(code, a.argument, b);

/** Returns a node's code as an argument. A comma expression or a Flow cast keeps its parentheses. */
export const asArgument = (code: SourceCode, node: Node): string =>
  /^(Sequence|TypeCast)Expression$/.test(node.type) && isParenthesized(node, code)
    ? `(${code.getText(node)})`
    : code.getText(node);

/** Returns an operand's code for use in a message: on one line, shortened, and in backticks. */
export function quote(code: SourceCode, node: Node): string {
  const text = code.getText(node).replace(/\s+/g, " ");
  return `\`${text.length > 30 ? `${text.slice(0, 29)}…` : text}\``;
}
