// Which of a file's statements have run by the time that a clamp does.

import type { Rule, SourceCode } from "eslint";
import type { Node } from "estree";
import { oncePer } from "./memo.ts";
import { requiredBy } from "./names.ts";
import { parentOf, precedes, withoutCasts } from "./syntax.ts";

const isStatement = ({ type }: Node): boolean => /(Statement|Declaration)$|^TS/.test(type);

const statementsIn = (node: Node): Node[] =>
  "body" in node && Array.isArray(node.body) ? (node.body as Node[]).filter(isStatement) : [];

/** The top-level statements of each script, by what holds them. A Svelte file may have two. */
export const scriptsOf = oncePer(({ ast }: SourceCode): Map<Node | null, Node[]> => {
  const holders = [ast, ...ast.body.filter((node) => !isStatement(node))];
  const scripts = holders.map((holder) => [holder, statementsIn(holder)] as const);
  return new Map(scripts.filter(([, statements]) => statements.length > 0));
});

export const topLevelOf = (code: SourceCode): Node[] => [...scriptsOf(code).values()].flat();

export const withoutExport = (node: Node): Node =>
  ("declaration" in node && (node.declaration as Node | null)) || node;

/** Whether running it calls none of the file's functions. */
function isQuiet(cast: Node | null | undefined): boolean {
  if (!cast) return true;
  const node = withoutCasts(withoutExport(cast));
  switch (node.type) {
    case "ExpressionStatement":
      return isQuiet(node.expression);
    case "VariableDeclaration":
      return node.declarations.every(({ init }) => isQuiet(init));
    case "AssignmentExpression":
      return isQuiet(node.left) && isQuiet(node.right);
    case "MemberExpression":
      return !node.computed && isQuiet(node.object);
    default:
      return (
        /Function|Import|^(Literal|Identifier|TSInterface|TSTypeAlias)/.test(node.type) ||
        !!requiredBy(node)
      );
  }
}

const firstActiveIn = oncePer((holder: Node): Node | undefined =>
  statementsIn(holder).find((statement) => !isQuiet(statement)),
);

/** The node or its ancestor that is a child of `holder`. */
function partOf(holder: Node | null, inner: Node): Node | undefined {
  let node: Node | null = inner;
  while (node && parentOf(node) !== holder) node = parentOf(node);
  return node ?? undefined;
}

export function runsBefore(statement: Node, clamp: Node): boolean {
  const holder = parentOf(statement);
  const own = partOf(holder, clamp);
  if (!holder || !own) return false;
  const firstActive = firstActiveIn(holder);
  if (!firstActive || precedes(statement, firstActive)) return true;
  // A function declaration is hoisted, so an earlier statement may call it.
  return precedes(statement, own) && withoutExport(own).type !== "FunctionDeclaration";
}

/** An `import` runs first wherever it stands, except in the CommonJS that TypeScript writes. */
export const hoistsImports = ({ filename }: Rule.RuleContext): boolean =>
  !/\.(c?ts|tsx)$/.test(filename);

/** Whether an `import` or a `require` is done by the time that the clamp runs. */
export const hasLoaded = (context: Rule.RuleContext, statement: Node, clamp: Node): boolean =>
  (statement.type === "ImportDeclaration" && hoistsImports(context)) ||
  runsBefore(statement, clamp);
