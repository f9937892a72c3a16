// What a name must refer to. eslint-utils' ReferenceTracker says what it may refer to, as through
// `a ? Math.min : b`, which is not enough to prove anything.

import { getPropertyName, getStringIfConstant } from "@eslint-community/eslint-utils";
import type { SourceCode } from "eslint";
import type { Literal, Node } from "estree";
import { oncePer, remembered } from "./memo.ts";
import { parentOf, withoutCasts } from "./syntax.ts";
import { isReassigned, referencesIn, variableOf } from "./variables.ts";

const member = (object?: string, key?: string | null): string | undefined =>
  object && key
    ? `${object}.${key}`.replace(/^(globalThis|window|self)\.|\.\*(?=\.)/, "")
    : undefined;

/** The `"a"` of `require("a")`. */
export function requiredBy(node: Node): string | undefined {
  if (node.type !== "CallExpression" || node.arguments.length !== 1) return undefined;
  const isRequire = node.callee.type === "Identifier" && node.callee.name === "require";
  return (isRequire && getStringIfConstant(node.arguments[0] as Node)) || undefined;
}

/**
 * The global or import that the node stands for, through any aliases, as in "Math.min",
 * "<math-clamp>.clamp" or, for a namespace, "<math-clamp>.*".
 */
export const nameOf = remembered(undefined, (code, cast: Node): string | undefined => {
  const node = withoutCasts(cast);
  if (node.type === "MemberExpression") {
    return member(nameOf(code, node.object), getPropertyName(node));
  }
  const source = requiredBy(node);
  if (source) return `<${source}>`;
  if (node.type !== "Identifier") return undefined;
  const variable = variableOf(code, node);
  if (!variable) return node.name;
  const [binding] = variable.identifiers;
  return binding && !isReassigned(variable) ? nameBoundTo(code, binding) : undefined;
});

/** The name of the function that a node calls, in the form that `nameOf` gives. */
export const calleeNameOf = (code: SourceCode, node: Node): string | undefined =>
  node.type === "CallExpression" ? nameOf(code, node.callee) : undefined;

/** The same for a name where it is declared. */
export function nameBoundTo(code: SourceCode, binding: Node): string | undefined {
  const parent = parentOf(binding);
  const holder = parent && parentOf(parent);
  if (!parent || !holder) return undefined;
  if (parent.type === "VariableDeclarator")
    return parent.init ? nameOf(code, parent.init) : undefined;
  if (parent.type === "Property") return member(nameBoundTo(code, holder), getPropertyName(parent));
  if (importsOnlyTypes(parent) || importsOnlyTypes(holder)) return undefined;
  // TypeScript's `import clamp = require("math-clamp")`
  const { moduleReference } = parent as { moduleReference?: { expression?: Literal } };
  if (moduleReference) return `<${moduleReference.expression?.value}>`;
  if (holder.type !== "ImportDeclaration") return undefined;
  const source = `<${holder.source.value}>`;
  if (parent.type === "ImportNamespaceSpecifier") return `${source}.*`;
  if (parent.type !== "ImportSpecifier") return `${source}.default`;
  const { imported } = parent;
  return `${source}.${imported.type === "Identifier" ? imported.name : imported.value}`;
}

export const importsOnlyTypes = (node: Node): boolean =>
  "importKind" in node && node.importKind === "type";

export const isOurExport = (name = ""): boolean =>
  /^<math-clamp(\/implementation)?>(\.default)?(\.clamp)?$/.test(name);

/** Whether the file assigns to `Math.clamp`, which then follows rules of its own. */
export const definesMathClamp = oncePer((code: SourceCode): boolean =>
  referencesIn(code).some(({ identifier }) => {
    if (identifier.name !== "Math") return false;
    let node: Node | null = identifier as Node;
    while (node && withoutCasts(node) === identifier) node = parentOf(node);
    const assignment = node && parentOf(node);
    return (
      assignment?.type === "AssignmentExpression" && nameOf(code, assignment.left) === "Math.clamp"
    );
  }),
);
