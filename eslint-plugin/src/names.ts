// Resolves an expression to the global or the import that it is certain to refer to.
//
// The ReferenceTracker of eslint-utils is not used, because it finds what an expression might refer
// to. It follows `a ? Math.min : b`, for example, which proves nothing about the function called.

import { getPropertyName, getStringIfConstant } from "@eslint-community/eslint-utils";
import type { SourceCode } from "eslint";
import type { Node } from "estree";
import { memoizeRecursive } from "./memo.ts";
import { parentOf, withoutCasts } from "./syntax.ts";
import { isReassigned, variableOf } from "./variables.ts";

/**
 * Joins two names with a dot. It drops a leading global object, such as "window.", and the ".*" of
 * a namespace import, so that each member has only one spelling.
 */
const member = (object?: string, key?: string | null): string | undefined =>
  object && key
    ? `${object}.${key}`.replace(/^(globalThis|window|self)\.|\.\*(?=\.)/, "")
    : undefined;

/** Returns "a" for the call `require("a")`, and undefined for any other kind of node. */
export function requiredBy(node: Node): string | undefined {
  if (node.type !== "CallExpression" || node.arguments.length !== 1) return undefined;
  const isRequire = node.callee.type === "Identifier" && node.callee.name === "require";
  return (isRequire && getStringIfConstant(node.arguments[0] as Node)) || undefined;
}

/** Returns the module that a node loads, with any form of `import`, `export` or `require`. */
export function moduleLoadedBy(node: Node): string | undefined {
  // TypeScript's `import clamp = require("math-clamp")` has a `moduleReference`.
  const loader = node as { source?: Node; moduleReference?: { expression?: Node } };
  const name = !importsOnlyTypes(node) && (loader.source ?? loader.moduleReference?.expression);
  return (name && getStringIfConstant(name)) || requiredBy(node);
}

/**
 * Returns the name of the global or the import that a node refers to, following any aliases. A
 * global looks like "Math.min". A module is written in angle brackets, so a named import looks like
 * "<math-clamp>.clamp" and a namespace import like "<math-clamp>.*".
 */
export const nameOf = memoizeRecursive(undefined, (code, expression: Node): string | undefined => {
  const node = withoutCasts(expression);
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

/** Returns the name of the function that a node calls, in the format of `nameOf`. */
export const calleeNameOf = (code: SourceCode, node: Node): string | undefined =>
  node.type === "CallExpression" ? nameOf(code, node.callee) : undefined;

/** Works like `nameOf`, but takes the identifier in a declaration and not a use of it. */
export function nameBoundTo(code: SourceCode, binding: Node): string | undefined {
  const parent = parentOf(binding);
  const holder = parent && parentOf(parent);
  if (!parent || !holder) return undefined;
  if (parent.type === "VariableDeclarator")
    return parent.init ? nameOf(code, parent.init) : undefined;
  if (parent.type === "Property") return member(nameBoundTo(code, holder), getPropertyName(parent));
  if (importsOnlyTypes(parent)) return undefined;
  if ("moduleReference" in parent) return `<${moduleLoadedBy(parent)}>`;
  if (holder.type !== "ImportDeclaration" || importsOnlyTypes(holder)) return undefined;
  const source = `<${holder.source.value}>`;
  if (parent.type === "ImportNamespaceSpecifier") return `${source}.*`;
  if (parent.type !== "ImportSpecifier") return `${source}.default`;
  const { imported } = parent;
  return `${source}.${imported.type === "Identifier" ? imported.name : imported.value}`;
}

const importsOnlyTypes = (node: Node): boolean =>
  "importKind" in node && node.importKind === "type";

/** Whether a result of `nameOf` is the `clamp` function of the math-clamp package. */
export const isPackageClamp = (name = ""): boolean =>
  /^<math-clamp(\/implementation)?>(\.default)?(\.clamp)?$/.test(name);
