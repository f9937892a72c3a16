// Chooses where a new import goes. Some comments must stay first in a file, others must stay with
// their statement, and no list of either kind is complete. The place after the first statement is
// safe for both kinds, so the import goes higher only if the comments there are of a known kind.

import type { SourceCode } from "eslint";
import type { Comment, Node } from "estree";
import { withoutExport } from "./load-order.ts";
import { memoize } from "./memo.ts";
import { moduleLoadedBy } from "./names.ts";
import { nodesIn, precedes } from "./syntax.ts";

const isDirective = (node?: Node): boolean => !!node && "directive" in node && !!node.directive;

/** Whether a statement imports or requires a module. A `require` inside a function does not count. */
const loadsModule = (code: SourceCode, statement: Node): boolean =>
  statement.type.includes("Import") ||
  nodesIn(code).some((node) => {
    const path = moduleLoadedBy(node) ? [...code.getAncestors(node), node] : [];
    return path.includes(statement) && !path.some(({ type }) => type.includes("Function"));
  });

const isLicence = ({ type, value }: Comment): boolean =>
  (type === "Block" && value.startsWith("!")) || /copyright|licen[cs]e|\(c\)/i.test(value);

/** Whether a comment describes the code below it. Any other tag may be about the whole file. */
function isDocComment(comment: Comment): boolean {
  const { type, value } = comment;
  if (type !== "Block" || !value.startsWith("*")) return false;
  return /\B@\w/.test(value) ? /@(param|returns|type|template)\b/.test(value) : !isLicence(comment);
}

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
  const silencesTool = comments.some(({ value }) => /ignore|expect-error|next-line/.test(value));
  if (!last || silencesTool || loadsModule(code, first)) return undefined;
  if (isDocComment(last)) return last;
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
