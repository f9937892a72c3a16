// Reads type information, which is available only under typescript-eslint's typed linting. The
// plugin calls the checker's methods and avoids TypeFlags, so that it does not depend on a
// particular version of TypeScript.

import type { SourceCode } from "eslint";
import type { Node } from "estree";
import type { Program, Node as TypeScriptNode } from "typescript";
import type { Kind } from "./kinds.ts";

interface TypedLinting {
  program?: Program | null;
  esTreeNodeToTSNodeMap?: WeakMap<Node, TypeScriptNode>;
}

export function kindByType(code: SourceCode, node: Node): Kind {
  const { program, esTreeNodeToTSNodeMap }: TypedLinting = code.parserServices ?? {};
  const [checker, typed] = [program?.getTypeChecker(), esTreeNodeToTSNodeMap?.get(node)];
  if (!checker || !typed) return "unknown";
  const type = checker.getTypeAtLocation(typed);
  const { isTypeAssignableTo: fits } = checker;
  const number = checker.getNumberType();
  const present = checker.getNonNullableType(type);
  if (!fits(present, number)) {
    const declared = checker.getBaseConstraintOfType(present) ?? present;
    const members = declared.isUnion() ? declared.types : [declared];
    return members.some((one) => fits(one, number) || fits(number, one)) ? "unknown" : "no number";
  }
  // Only `any` and `never` are assignable to both `number` and `string`.
  const isAny = fits(type, checker.getStringType());
  if (isAny) return "unknown";
  const hasStrictNullChecks = !fits(checker.getNullType(), number);
  return hasStrictNullChecks && fits(type, number) ? "number" : "number or nullish";
}
