// What typed linting knows. This asks the checker and not TypeFlags, so that it needs no
// particular TypeScript.

import type { SourceCode } from "eslint";
import type { Node } from "estree";
import type { __String, Program, Type, TypeChecker, Node as TypeScriptNode } from "typescript";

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

export const refusesUnusedNames = (code: SourceCode): boolean =>
  !!servicesOf(code).program?.getCompilerOptions().noUnusedLocals;

/** Whether the project has the declaration in `math-clamp/auto`. Others' may mean another clamp. */
export function hasOurDeclaration(code: SourceCode): boolean {
  const interfaceFlag = 64;
  const checker = servicesOf(code).program?.getTypeChecker();
  const math = checker?.resolveName("Math", undefined, interfaceFlag, false);
  const declarations = math?.members?.get("clamp" as __String)?.declarations ?? [];
  return declarations.some((it) => it.getSourceFile().fileName.endsWith("/dist/types/auto.d.ts"));
}
