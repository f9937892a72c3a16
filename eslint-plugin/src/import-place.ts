// Chooses where a new import goes. Some comments must stay first in a file, others must stay with
// their statement, and no list of either kind is complete. The place after the first statement is
// safe for both kinds, so the import goes higher only if the comments there are of a known kind.

import type { AST, SourceCode } from "eslint";
import type { Comment, Node } from "estree";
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

// A file tag is safe above the import. A doc tag is safe below it, where it stays with its code.
const fileTag =
  /^@(copyright|file(overview)?|flow|format|jsx\w*|license|module|ts-(check|nocheck|self-types)|(jest|vitest)-environment)$/;
const docTag = /^@(deprecated|example|param|returns?|see|since|template|throws|type)$/;
const licenceLine =
  /^[ \t*]*(@license|SPDX-|Licen[cs]e(:|d under)|(@copyright|Copyright|COPYRIGHT|\([cC]\))(?! [a-z]))/m;

/** Lists tags and annotations, such as `@param`, `#__PURE__` and the word in `prettier-ignore`. */
const tagsIn = ({ value }: Comment): string[] =>
  value.match(/(?<![\w{])[@#][a-z_][\w-]*|\$Flow|ignore|next-line/gi) ?? [];

const isLicence = ({ type, value }: Comment): boolean =>
  (type === "Block" && value.startsWith("!")) || licenceLine.test(value);

/** Whether a comment describes the code below it. */
const isDocComment = (comment: Comment): boolean =>
  comment.type === "Block" &&
  comment.value.startsWith("*") &&
  !isLicence(comment) &&
  tagsIn(comment).every((tag) => docTag.test(tag));

/** Returns the node or the comment above which the import can go, if there is one. */
export const placeAbove = memoize((first: Node, code: SourceCode): Node | Comment | undefined => {
  if (isDirective(first)) return undefined;
  const before = code.getTokenBefore(first, { includeComments: true });
  if (!before || /^(Shebang|Hashbang)$/.test(before.type)) return first;
  // This is the end of a component's `<script>` tag.
  if (before.type === "Punctuator" && before.value.endsWith(">")) return first;

  // In `@sealed export class`, the decorator lies before the range of the statement.
  const [decorator] = (withoutExport(first) as { decorators?: Node[] }).decorators ?? [];
  const start = decorator && precedes(decorator, first) ? decorator : first;
  const comments = code.getCommentsBefore(start);
  const last = comments.at(-1);
  if (!last || loadsModule(code, first)) return undefined;
  // The import goes below the header, and above the statement's doc comment if it has one.
  const doc = comments.findLast(isDocComment);
  const headerTags = comments.filter((comment) => comment !== doc).flatMap(tagsIn);
  if (!headerTags.every((tag) => fileTag.test(tag))) return undefined;
  const mayBeLicence = tagsIn(last).length === 0 && /copyright|licen[cs]e/i.test(last.value);
  if (doc) return doc === last && !mayBeLicence ? doc : undefined;
  const isSetApart = Number(start.loc?.start.line) > Number(last.loc?.end.line) + 1;
  return isSetApart || isLicence(last) ? start : undefined;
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
