// Works out whether a statement, such as a `require`, is sure to have run before a clamp runs.
// Otherwise a rewritten clamp could call a function that has not been loaded yet.

import type { Rule, SourceCode } from "eslint";
import type { Node } from "estree";
import { memoize } from "./memo.ts";
import { requiredBy } from "./names.ts";
import { parentOf, precedes, withoutCasts } from "./syntax.ts";

const isStatement = ({ type }: Node): boolean => /(Statement|Declaration)$|^TS/.test(type);

const statementsIn = (node: Node): Node[] =>
  "body" in node && Array.isArray(node.body) ? (node.body as Node[]).filter(isStatement) : [];

/**
 * Maps each script of the file to its top-level statements. The key is the node that holds them:
 * the Program, or a `<script>` element. A Svelte file may have two scripts.
 */
export const scriptsOf = memoize(({ ast }: SourceCode): Map<Node | null, Node[]> => {
  const holders = [ast, ...ast.body.filter((node) => !isStatement(node))];
  const scripts = holders.map((holder) => [holder, statementsIn(holder)] as const);
  return new Map(scripts.filter(([, statements]) => statements.length > 0));
});

export const topLevelOf = (code: SourceCode): Node[] => [...scriptsOf(code).values()].flat();

export const withoutExport = (node: Node): Node =>
  ("declaration" in node && (node.declaration as Node | null)) || node;

/** Whether a statement or an expression runs without calling any function of the linted file. */
function callsNoLocalFunction(original: Node | null | undefined): boolean {
  if (!original) return true;
  const node = withoutCasts(withoutExport(original));
  switch (node.type) {
    case "ExpressionStatement":
      return callsNoLocalFunction(node.expression);
    case "VariableDeclaration":
      return node.declarations.every(({ init }) => callsNoLocalFunction(init));
    case "AssignmentExpression":
      return callsNoLocalFunction(node.left) && callsNoLocalFunction(node.right);
    case "MemberExpression":
      return !node.computed && callsNoLocalFunction(node.object);
    default:
      return (
        /Function|Import|^(Literal|Identifier|TSInterface|TSTypeAlias)/.test(node.type) ||
        !!requiredBy(node)
      );
  }
}

/** Finds the first statement that might call a function of the linted file. */
const firstCallerIn = memoize((holder: Node): Node | undefined =>
  statementsIn(holder).find((statement) => !callsNoLocalFunction(statement)),
);

/** Returns the direct child of `holder` that is `inner` or contains it. */
function childContaining(holder: Node | null, inner: Node): Node | undefined {
  let node: Node | null = inner;
  while (node && parentOf(node) !== holder) node = parentOf(node);
  return node ?? undefined;
}

/** Whether `statement` is sure to have run by the time that the clamp runs. */
export function runsBefore(statement: Node, clamp: Node): boolean {
  const holder = parentOf(statement);
  const own = childContaining(holder, clamp);
  if (!holder || !own) return false;
  const firstCaller = firstCallerIn(holder);
  // No clamp can run before the first statement that might make a call.
  if (!firstCaller || precedes(statement, firstCaller)) return true;
  // Coming later in the source is not enough if the clamp is in a function declaration. The
  // declaration is hoisted, so an earlier statement may call it.
  return precedes(statement, own) && withoutExport(own).type !== "FunctionDeclaration";
}

/**
 * Whether an `import` in the linted file runs before all other statements. TypeScript does not
 * hoist imports when it compiles to CommonJS, which it may do for these file extensions.
 */
export const hoistsImports = ({ filename }: Rule.RuleContext): boolean =>
  !/\.(c?ts|tsx)$/.test(filename);

/** Whether an `import` or a `require` has finished by the time that the clamp runs. */
export const hasLoaded = (context: Rule.RuleContext, statement: Node, clamp: Node): boolean =>
  (statement.type === "ImportDeclaration" && hoistsImports(context)) ||
  runsBefore(statement, clamp);
