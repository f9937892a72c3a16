// Chooses where a new import goes. Some comments must stay first in a file, others must stay with
// their statement, and no list of either kind is complete. The place after the first statement is
// safe for both kinds, so the import goes higher only if the comments there are of a known kind.

import type { AST, SourceCode } from "eslint";
import type { Comment, Node } from "estree";
import {
  hasOnlyCommonTags,
  hasOnlyHeaderTags,
  isAlwaysHeader,
  isDocComment,
  isShebang,
  mayBeLicence,
  hasFileTag,
} from "./comments.ts";
import { withoutExport } from "./load-order.ts";
import { memoize } from "./memo.ts";
import { moduleLoadedBy } from "./names.ts";
import { isFunction, nodesIn, onOneLine, precedes } from "./syntax.ts";

const isDirective = (node?: Node): boolean => !!node && "directive" in node && !!node.directive;

/** Whether a statement imports or requires a module. A `require` inside a function does not count. */
const loadsModule = (code: SourceCode, statement: Node): boolean =>
  statement.type.includes("Import") ||
  nodesIn(code).some((node) => {
    const path = moduleLoadedBy(node) ? [...code.getAncestors(node), node] : [];
    return path.includes(statement) && !path.some(isFunction);
  });

/** Whether there is no blank line between a comment and what follows it. */
const touches = (comment: Comment, next: Node | Comment): boolean =>
  Number(next.loc?.start.line) <= Number(comment.loc?.end.line) + 1;

/**
 * Finds the doc comment among the comments above a statement. Tags such as `@internal` and `@author`
 * can describe a whole file too, so they count only in a single comment that touches the statement.
 */
function docCommentOf(statement: Node, comments: Comment[]): Comment | undefined {
  const [previous, last] = [comments.at(-2), comments.at(-1) as Comment];
  const isStacked =
    previous && touches(previous, last) && !isAlwaysHeader(previous) && !hasFileTag(previous);
  if (isDocComment(last) && touches(last, statement) && !isStacked) return last;
  return comments.findLast((it) => isDocComment(it) && hasOnlyCommonTags(it));
}

/** Returns the node or the comment above which the import can go, if there is one. */
export const placeAbove = memoize((first: Node, code: SourceCode): Node | Comment | undefined => {
  if (isDirective(first)) return undefined;
  const before = code.getTokenBefore(first, { includeComments: true });
  if (!before || isShebang(before)) return first;
  // This is the end of a component's `<script>` tag.
  if (before.type === "Punctuator" && before.value.endsWith(">")) return first;

  // In `@sealed export class`, the decorator lies before the range of the statement.
  const [decorator] = (withoutExport(first) as { decorators?: Node[] }).decorators ?? [];
  const start = decorator && precedes(decorator, first) ? decorator : first;
  const comments = code.getCommentsBefore(start);
  const last = comments.at(-1);
  if (!last || loadsModule(code, first)) return undefined;
  // The import goes below the header, and above the statement's doc comment if it has one.
  const doc = docCommentOf(start, comments);
  if (!comments.filter((it) => it !== doc).every(hasOnlyHeaderTags)) return undefined;
  if (doc) return doc === last && !mayBeLicence(doc) ? doc : undefined;
  return !touches(last, start) || isAlwaysHeader(last) ? start : undefined;
});

/** The import must not separate two directives, or an overload signature from its function. */
export const statementToFollow = (statements: Node[]): Node | undefined =>
  statements.find(
    (it, index) =>
      !isDirective(statements[index + 1]) &&
      (withoutExport(it).type as string) !== "TSDeclareFunction",
  );

/** Returns the end of a statement, or of a comment that describes it on the same line. */
export function endOfLine(code: SourceCode, statement: Node): AST.Token {
  // In a style without semicolons, the `;` of `;(a || b)()` is parsed as part of the line above.
  const isOwn = (token: AST.Token): boolean =>
    token.value !== ";" || onOneLine(code.getTokenBefore(token) ?? token, token);
  const last = code.getLastToken(statement, isOwn) as AST.Token;
  const comment = code
    .getCommentsAfter(last)
    .findLast((it) => onOneLine(last, it) && !isDocComment(it));
  return (comment ?? last) as AST.Token;
}
