// Works out whether a statement, such as a `require`, is sure to have run before a clamp runs.
// Otherwise a rewritten clamp could call a function that has not been loaded yet.

import type { Rule, SourceCode } from "eslint";
import type { Node } from "estree";
import { memoize } from "./memo.ts";
import { requiredBy } from "./names.ts";
import { parentOf, precedes, withoutCasts } from "./syntax.ts";

const isStatement = ({ type }: Node): boolean => /(Statement|Declaration)$|^TS/.test(type);

/** Returns the list of statements in a node that has one, such as a block. */
const bodyOf = (node: Node): Node[] | undefined =>
  "body" in node && Array.isArray(node.body) ? node.body : undefined;

/**
 * Maps each script of the file to its top-level statements. The key is the node that holds them:
 * the Program, or a `<script>` element. A Svelte file may have two scripts.
 */
export const scriptsOf = memoize(({ ast }: SourceCode): Map<Node | null, Node[]> => {
  const holders = [ast, ...ast.body.filter((node) => !isStatement(node))];
  const scripts = holders.map((it) => [it, bodyOf(it)?.filter(isStatement) ?? []] as const);
  return new Map(scripts.filter(([, statements]) => statements.length > 0));
});

export const topLevelOf = (code: SourceCode): Node[] => [...scriptsOf(code).values()].flat();

export const withoutExport = (node: Node): Node =>
  ("declaration" in node && (node.declaration as Node | null)) || node;

/**
 * Lists all the parts of a node that run when the node does. Returns undefined if the node itself
 * may call a function of the linted file, or if its syntax is not known here. Reading or setting a
 * property, and loading another module, are assumed not to call back into the file.
 */
function partsThatRun(node: Node): (Node | null | undefined)[] | undefined {
  switch (node.type) {
    case "ExpressionStatement":
      return [node.expression];
    case "VariableDeclaration":
      return node.declarations.flatMap(({ id, init }) => [id, init]);
    case "AssignmentExpression":
    case "AssignmentPattern":
      return [node.left, node.right];
    case "ObjectPattern":
      return node.properties;
    case "ArrayPattern":
      return node.elements;
    case "RestElement":
      return [node.argument];
    case "Property":
      return node.computed ? undefined : [node.value];
    case "MemberExpression":
      return node.computed ? undefined : [node.object];
    case "CallExpression":
      return requiredBy(node) ? node.arguments : undefined;
    case "ImportExpression":
      return [node.source, node.options];
    case "TemplateLiteral":
      return node.expressions.length > 0 ? undefined : [];
    default:
      return runsNothing.test(node.type) ? [] : undefined;
  }
}

const runsNothing =
  /^(Literal|Identifier|(Arrow)?FunctionExpression|TSDeclareFunction|(Function|Import|TS(ImportEquals|Interface|TypeAlias))Declaration)$/;

/** Whether a statement or an expression runs without calling any function of the linted file. */
const callsNoLocalFunction = (node: Node | null | undefined): boolean =>
  !node || !!partsThatRun(withoutCasts(withoutExport(node)))?.every(callsNoLocalFunction);

/** Finds the first statement that might call a function of the linted file. */
const firstCallerIn = memoize((holder: Node): Node | undefined =>
  bodyOf(holder)?.find((statement) => !callsNoLocalFunction(statement)),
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
  // A statement that is not in a plain list, such as one branch of an `if`, may never run.
  if (!holder || !own || !bodyOf(holder)) return false;
  const firstCaller = firstCallerIn(holder);
  // No clamp can run before the first statement that might make a call.
  if (!firstCaller || precedes(statement, firstCaller)) return true;
  // Coming later in the source is not enough if the clamp is in a function declaration. The
  // declaration is hoisted, even from under a label, so an earlier statement may call it.
  const mayBeHoisted = /^(FunctionDeclaration|LabeledStatement)$/.test(withoutExport(own).type);
  return precedes(statement, own) && !mayBeHoisted;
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
