// The name by which a rewrite calls the function, and whether the function will be there.

import { findVariable } from "@eslint-community/eslint-utils";
import type { Rule, Scope, SourceCode } from "eslint";
import type { Node } from "estree";
import { hasLoaded, topLevelOf } from "./load-order.ts";
import { oncePer } from "./memo.ts";
import {
  definesMathClamp,
  importsOnlyTypes,
  isOurExport,
  nameBoundTo,
  requiredBy,
} from "./names.ts";
import { newImport } from "./new-import.ts";
import { runsInAnotherRealm } from "./realms.ts";
import { hasOurDeclaration } from "./types.ts";
import { isReassigned } from "./variables.ts";

export interface Callee {
  name: string;
  addImport?: (fixer: Rule.RuleFixer) => Rule.Fix;
  /** Why the function may be missing. It completes the sentence "Math.clamp would …". */
  risk?: string;
  /** True if the user cannot remove that risk by adding an import to this file. */
  isInAnotherRealm?: boolean;
}

function moduleLoadedBy(statement: Node): unknown {
  if (statement.type === "ExpressionStatement") return requiredBy(statement.expression);
  return (
    statement.type === "ImportDeclaration" && !importsOnlyTypes(statement) && statement.source.value
  );
}

const shimLoaderIn = oncePer((code: SourceCode): Node | undefined =>
  topLevelOf(code).find((statement) =>
    /^math-clamp\/(auto|dist\/math-clamp\.\w+\.js)$/.test(String(moduleLoadedBy(statement))),
  ),
);

function isInstalled(context: Rule.RuleContext, clamp: Node): boolean {
  const { installed = true }: { installed?: unknown } = Object(context.settings["math-clamp"]);
  if (installed === true) return true;
  const loader = shimLoaderIn(context.sourceCode);
  return loader ? hasLoaded(context, loader, clamp) : hasOurDeclaration(context.sourceCode);
}

export function globalCallee(context: Rule.RuleContext, clamp: Node): Callee | undefined {
  const code = context.sourceCode;
  const isShadowed = findVariable(code.getScope(clamp), "Math")?.defs.length;
  if (isShadowed || definesMathClamp(code)) return undefined;
  const name = "Math.clamp";
  if (runsInAnotherRealm(code, clamp)) {
    return {
      name,
      risk: "be missing where this function is sent to run, unless the polyfill is there too",
      isInAnotherRealm: true,
    };
  }
  return isInstalled(context, clamp) ? { name } : { name, risk: 'need `import "math-clamp/auto"`' };
}

/** For each scope, its variables that hold our function. */
const ourVariablesIn = oncePer((code: SourceCode) =>
  oncePer(({ variables }: Scope.Scope): Scope.Variable[] =>
    variables.filter((variable) => {
      const [binding] = variable.identifiers;
      return binding && isOurExport(nameBoundTo(code, binding)) && !isReassigned(variable);
    }),
  ),
);

function nameInScope(context: Rule.RuleContext, clamp: Node): string | undefined {
  const innermost = context.sourceCode.getScope(clamp);
  const isUsable = (variable: Scope.Variable): boolean =>
    findVariable(innermost, variable.name) === variable &&
    variable.defs.every(({ parent, node }) => hasLoaded(context, parent ?? node, clamp));
  for (let scope: Scope.Scope | null = innermost; scope; scope = scope.upper) {
    const found = ourVariablesIn(context.sourceCode)(scope).find(isUsable);
    if (found) return found.name;
  }
  return undefined;
}

export function importedCallee(context: Rule.RuleContext, clamp: Node): Callee | undefined {
  if (runsInAnotherRealm(context.sourceCode, clamp)) return undefined;
  const name = nameInScope(context, clamp);
  return name ? { name } : newImport(context, clamp);
}
