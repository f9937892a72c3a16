// Reads a file's style, so that new code passes the project's own style check.

import type { AST, SourceCode } from "eslint";
import type { Node } from "estree";
import { memoize } from "./memo.ts";
import { nodesIn, onOneLine } from "./syntax.ts";

const newlineOf = memoize(({ text }: SourceCode) => (text.includes("\r\n") ? "\r\n" : "\n"));

/** Returns a line break, followed by the indentation of the line on which `neighbour` starts. */
export const lineBreakLike = (code: SourceCode, { loc }: Pick<Node, "loc">): string =>
  newlineOf(code) + code.lines[Number(loc?.start.line) - 1]?.match(/^\s*/)?.[0];

/** Returns the quote that most strings have. A string with a quote inside may have had no choice. */
export const usualQuoteOf = memoize(({ ast }: SourceCode): string => {
  const strings = ast.tokens.filter(
    ({ type, value }) => type === "String" && /^.[^"']*.$/.test(value),
  );
  return strings.filter(({ value }) => value[0] === "'").length > strings.length / 2 ? "'" : '"';
});

// A semicolon at the start of a line does not count. It is the mark of a style that has no others.
const usesSemicolons = memoize((code: SourceCode): boolean =>
  nodesIn(code)
    .filter(({ type }) => /Statement|Declaration/.test(type))
    .some(({ range: [, end] = [0, 0] }) => /\S;/.test(code.text.slice(end - 2, end))),
);

/** Ends a new statement on the line above `next`. A token such as `(` would continue the statement. */
export const semicolonAbove = (code: SourceCode, next: AST.Token | null): string =>
  usesSemicolons(code) || /^[-+/([`<]/.test(next?.value ?? "") ? ";" : "";

/** Ends a new statement that is followed by the code which follows `node` now. */
export function semicolonAfter(code: SourceCode, node: Node | AST.Token): string {
  const next = code.getTokenAfter(node);
  return next && next.value !== "}" && onOneLine(node, next) ? ";" : semicolonAbove(code, next);
}
