// Works out whether a statement, such as a `require`, is sure to have run before a clamp runs.
// Otherwise a rewritten clamp could call a function that has not been loaded yet.

import type { Rule, SourceCode } from "eslint";
import type { Node } from "estree";
import { memoize } from "./memo.ts";
import { requiredBy } from "./names.ts";
import { childrenOf, isFunction, parentOf, precedes } from "./syntax.ts";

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

// Reading or setting a property, and loading another module, are assumed not to call into the file.
const callsNothingItself =
  /^(Import|Export|Variable|Assignment)|Pattern$|^(ExpressionStatement|Identifier|Literal|MemberExpression|Property|RestElement|Template(Literal|Element)|TS(As|NonNull|Satisfies)Expression)$/;
const runsNothing = /^TS(Declare|Import|Interface|Type(?!Assertion))|Keyword$|^TypeAnnotation$/;

/** Whether running a node may call a function of the linted file. Unknown syntax may. */
function mayCall(code: SourceCode, node: Node): boolean {
  if (isFunction(node) || runsNothing.test(node.type)) return false;
  const isKnown = callsNothingItself.test(node.type) || requiredBy(node);
  return !isKnown || childrenOf(code, node).some((child) => mayCall(code, child));
}

const firstCallerIn = memoize((holder: Node, code: SourceCode): Node | undefined =>
  bodyOf(holder)?.find((statement) => mayCall(code, statement)),
);

/** Whether `statement`, or a new `import` beside it, is sure to have run when the clamp runs. */
export function runsBefore(
  { sourceCode: code, filename }: Rule.RuleContext,
  statement: Node,
  clamp: Node,
  isImport = statement.type === "ImportDeclaration",
): boolean {
  // An import is hoisted, unless TypeScript compiles it to CommonJS, as it may for these extensions.
  if (isImport && !/\.(c?ts|tsx)$/.test(filename)) return true;
  const holder = parentOf(statement);
  const own = [...code.getAncestors(clamp), clamp].find((node) => parentOf(node) === holder);
  // A statement that is not in a plain list, such as one branch of an `if`, may never run.
  if (!holder || !own || !bodyOf(holder)) return false;
  const firstCaller = firstCallerIn(holder, code);
  // No clamp can run before the first statement that might make a call.
  if (!firstCaller || precedes(statement, firstCaller)) return true;
  // Coming later in the source is not enough if the clamp is in a function declaration. The
  // declaration is hoisted, even from under a label, so an earlier statement may call it.
  const mayBeHoisted = /^(FunctionDeclaration|LabeledStatement)$/.test(withoutExport(own).type);
  return precedes(statement, own) && !mayBeHoisted;
}
