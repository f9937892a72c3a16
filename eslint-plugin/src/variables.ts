// What the scope analysis says of a name.

import type { Scope, SourceCode } from "eslint";
import type { Node, VariableDeclarator } from "estree";
import { oncePer } from "./memo.ts";

export const referencesIn = oncePer((code: SourceCode): Scope.Reference[] =>
  code.scopeManager.scopes.flatMap(({ references }) => references),
);

const variablesByUse = oncePer(
  (code: SourceCode) =>
    new Map<unknown, Scope.Variable | null>(
      referencesIn(code).map(({ identifier, resolved }) => [identifier, resolved]),
    ),
);

/** The variable that an identifier uses, unless it is a global that the file leaves alone. */
export function variableOf(code: SourceCode, node: Node): Scope.Variable | undefined {
  const variable = variablesByUse(code).get(node);
  return variable && (variable.defs.length > 0 || isReassigned(variable)) ? variable : undefined;
}

export const isReassigned = oncePer(
  ({ defs, references }: Scope.Variable): boolean =>
    defs.length > 1 || references.some((reference) => reference.isWrite() && !reference.init),
);

export function constDeclaratorOf(code: SourceCode, node: Node): VariableDeclarator | undefined {
  const [definition] = variableOf(code, node)?.defs ?? [];
  const isConst = definition?.type === "Variable" && definition.parent?.kind === "const";
  return isConst && definition.node.type === "VariableDeclarator" ? definition.node : undefined;
}

/** The right side of `const name = …`. */
export function constInitializerOf(code: SourceCode, node: Node): Node | undefined {
  const declarator = constDeclaratorOf(code, node);
  return (declarator?.id.type === "Identifier" && declarator.init) || undefined;
}
