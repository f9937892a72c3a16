// Works out whether a file may define a `Math.clamp` of its own. That function may follow other
// rules, and may even contain the clamp that a rewrite would turn into a call of it.
//
// There are too many ways to define a property to list them. So this file looks at each use of
// `Math`, and trusts only the uses that it knows to be harmless.

import { getPropertyName } from "@eslint-community/eslint-utils";
import type { Scope, SourceCode } from "eslint";
import type { MemberExpression, Node } from "estree";
import { memoize } from "./memo.ts";
import { calleeNameOf, nameBoundTo, nameOf } from "./names.ts";
import { nodesIn, parentOf, withCasts } from "./syntax.ts";
import { readsOf, variablesByUse } from "./variables.ts";

/** Finds each mention of `Math`, as a name, as a string, or as a property such as `root.Math`. */
const mentionsOfMath = (code: SourceCode): Node[] =>
  nodesIn(code)
    .filter(
      (node) =>
        (node.type === "Identifier" ? node.name : node.type === "Literal" && node.value) === "Math",
    )
    .map((node) => {
      const parent = parentOf(node);
      return parent?.type === "MemberExpression" && parent.property === node ? parent : node;
    });

/** Whether an expression is assigned to or deleted. That includes destructuring and loops. */
function isWritten(node: Node): boolean {
  const parent = parentOf(node) as Node;
  switch (parent.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left === node;
    case "Property":
      return parent.value === node && parentOf(parent)?.type === "ObjectPattern";
    case "UnaryExpression":
      return parent.operator === "delete";
    default:
      return /^(ArrayPattern|RestElement|UpdateExpression)$/.test(parent.type);
  }
}

/** Whether an access such as `Math.clamp` or `Math[key]` may define the function. */
function mayDefineThrough(code: SourceCode, access: MemberExpression): boolean {
  const [key, use] = [getPropertyName(access), withCasts(access)];
  if (isWritten(use)) return key === "clamp" || key === null;
  // A method gets Math as `this`, so `Math.extend({ clamp })` may define it. `a.clamp` is no sign.
  const call = parentOf(use);
  const isCalled = call?.type === "CallExpression" && call.callee === use;
  const isKnown = key === "clamp" || Object.hasOwn(Math, key ?? "");
  return isCalled && !isKnown && /(?<!\.)\bclamp\b/.test(code.getText(call));
}

/** Whether `Math` is only tested, named in a type, or used as in `Math.max.apply(Math, list)`. */
const isHarmless = (code: SourceCode, parent: Node): boolean =>
  /^((Unary|Binary)Expression|TS(Interface\w+|TypeReference|TypeQuery|QualifiedName))$/.test(
    parent.type,
  ) || /^Math\.\w+\.(apply|call|bind)$/.test(calleeNameOf(code, parent) ?? "");

/** Whether a mention is the real `Math`, and not a string, an import or `Subject.Math`. */
function isRealMath(code: SourceCode, use: Node): boolean {
  const isExpression = use.type === "MemberExpression" || variablesByUse(code).has(use);
  return /^(global\.)?Math$/.test((isExpression ? nameOf : nameBoundTo)(code, use) ?? "");
}

/**
 * A file may define the function if it writes to `clamp`, or to a computed key, on `Math`. It may
 * also define it if it hands something named `Math` to other code, and has the word `clamp`. The
 * `clamp` in `Math.clamp` counts as that word only if what it hands over is the real `Math`.
 */
export const mayDefineMathClamp = memoize((code: SourceCode): boolean => {
  const handedOver: Node[] = [];
  const offsetsOfMathKeys = new Set<number | undefined>();
  // The loop also visits the aliases and the uses that it adds to this set, once each.
  const uses = new Set<Node | Scope.Variable>(mentionsOfMath(code));
  for (const use of uses) {
    if ("references" in use) {
      for (const read of readsOf(use)) uses.add(read);
      continue;
    }
    const parent = parentOf(withCasts(use)) as Node;
    if (parent.type === "MemberExpression" && parent.object === withCasts(use)) {
      if (mayDefineThrough(code, parent)) return true;
      offsetsOfMathKeys.add(parent.property.range?.[0]);
    } else if (parent.type === "VariableDeclarator") {
      // `const M = Math` makes an alias, whereas `const { min } = Math` only reads from it.
      const aliases = parent.id.type === "Identifier" ? code.getDeclaredVariables(parent) : [];
      for (const alias of aliases) uses.add(alias);
    } else if (!isHarmless(code, parent)) {
      handedOver.push(use);
    }
  }
  // The name of this package is no sign of a definition.
  const words = code.ast.tokens.filter(({ value }) => /(?<!math-)\bclamp\b/.test(value));
  const hasOtherWord = words.some(({ range }) => !offsetsOfMathKeys.has(range[0]));
  return handedOver.some((use) => hasOtherWord || (words.length > 0 && isRealMath(code, use)));
});
