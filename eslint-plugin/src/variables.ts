// Looks up variables and their declarations in ESLint's scope analysis.

import { findVariable } from "@eslint-community/eslint-utils";
import type { Scope, SourceCode } from "eslint";
import type { Node, VariableDeclarator } from "estree";
import { memoize } from "./memo.ts";

export const referencesIn = memoize((code: SourceCode): Scope.Reference[] =>
  code.scopeManager.scopes.flatMap(({ references }) => references),
);

export const variablesByUse = memoize(
  (code: SourceCode) =>
    new Map<unknown, Scope.Variable | null>(
      referencesIn(code).map(({ identifier, resolved }) => [identifier, resolved]),
    ),
);

/**
 * Returns the variable that an identifier refers to. Returns undefined for a global that the file
 * neither declares nor assigns to.
 */
export function variableOf(code: SourceCode, node: Node): Scope.Variable | undefined {
  const variable = variablesByUse(code).get(node);
  return variable && (variable.defs.length > 0 || isReassigned(variable)) ? variable : undefined;
}

/** Whether a declaration in the file hides the global with this name from `node`. */
export const isShadowedAt = (code: SourceCode, node: Node, name: string): boolean =>
  !!findVariable(code.getScope(node), name)?.defs.length;

export const readsOf = ({ references }: Scope.Variable): Node[] =>
  references.filter((it) => it.isRead()).map(({ identifier }) => identifier as Node);

export const isReassigned = memoize(
  ({ defs, references }: Scope.Variable): boolean =>
    defs.length > 1 || references.some((reference) => reference.isWrite() && !reference.init),
);

export function constDeclaratorOf(code: SourceCode, node: Node): VariableDeclarator | undefined {
  const [definition] = variableOf(code, node)?.defs ?? [];
  const isConst = definition?.type === "Variable" && definition.parent?.kind === "const";
  return isConst && definition.node.type === "VariableDeclarator" ? definition.node : undefined;
}

/** Given a use of `name`, returns the right side of its declaration `const name = …`. */
export function constInitializerOf(code: SourceCode, node: Node): Node | undefined {
  const declarator = constDeclaratorOf(code, node);
  return (declarator?.id.type === "Identifier" && declarator.init) || undefined;
}
