// Reads type information, which is available only under typescript-eslint's typed linting. The
// plugin calls the checker's methods and avoids TypeFlags, so that it does not depend on a
// particular version of TypeScript.

import type { SourceCode } from "eslint";
import type { Node } from "estree";
import type { Program, Type, TypeChecker, Node as TypeScriptNode } from "typescript";

interface TypedLinting {
  program?: Program | null;
  esTreeNodeToTSNodeMap?: WeakMap<Node, TypeScriptNode>;
}

const servicesOf = (code: SourceCode): TypedLinting => code.parserServices ?? {};

export function typeOf(code: SourceCode, node: Node): [Type, TypeChecker] | undefined {
  const { program, esTreeNodeToTSNodeMap } = servicesOf(code);
  const [checker, typed] = [program?.getTypeChecker(), esTreeNodeToTSNodeMap?.get(node)];
  return checker && typed && [checker.getTypeAtLocation(typed), checker];
}

export const forbidsUnusedLocals = (code: SourceCode): boolean =>
  !!servicesOf(code).program?.getCompilerOptions().noUnusedLocals;
