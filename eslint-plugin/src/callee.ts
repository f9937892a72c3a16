// Chooses the function that a rewritten clamp calls, either `Math.clamp` or the `clamp` imported
// from math-clamp, and works out whether that function will exist when the code runs.

import { findVariable } from "@eslint-community/eslint-utils";
import type { Rule, Scope, SourceCode } from "eslint";
import type { Node } from "estree";
import { hasLoaded, topLevelOf } from "./load-order.ts";
import { memoize } from "./memo.ts";
import { calleeNameOf, isPackageClamp, moduleLoadedBy, nameBoundTo, requiredBy } from "./names.ts";
import { newImport } from "./new-import.ts";
import { mayDefineMathClamp } from "./own-clamp.ts";
import { mayRunInAnotherRealm } from "./realms.ts";
import { isReassigned, isShadowedAt } from "./variables.ts";

export interface Callee {
  name: string;
  addImport?: (fixer: Rule.RuleFixer) => Rule.Fix;
  /** Says why the function may be missing. The text completes "Math.clamp would …". */
  risk?: string;
  /** True if the clamp may be sent elsewhere to run, so that no import in the linted file can help. */
  mayBeSent?: boolean;
}

const shimEntry = /^math-clamp\/(auto|dist\/math-clamp\.\w+\.js)$/;

/** Finds the top-level `import` or `require` that installs `Math.clamp`. */
const shimLoaderIn = memoize((code: SourceCode): Node | undefined =>
  topLevelOf(code).find((it) =>
    it.type === "ExpressionStatement"
      ? shimEntry.test(requiredBy(it.expression) ?? "")
      : it.type === "ImportDeclaration" && shimEntry.test(moduleLoadedBy(it) ?? ""),
  ),
);

/**
 * Whether `Math.clamp` can be assumed to exist when the clamp runs. The `installed` setting is true
 * by default. The recommended config turns it off, and then the linted file has to load the shim.
 * An import in another file proves nothing, because that file may be only a test's set-up.
 */
function isInstalled(context: Rule.RuleContext, clamp: Node): boolean {
  const { installed = true }: { installed?: unknown } = Object(context.settings["math-clamp"]);
  if (installed === true) return true;
  const loader = shimLoaderIn(context.sourceCode);
  return !!loader && hasLoaded(context, loader, clamp);
}

const whenSent = "be missing if this function is sent elsewhere to run, without the polyfill";
const whenNotLoaded =
  'need `import "math-clamp/auto"` in this file, or the `installed` setting if your app loads it';

/** Returns `Math.clamp` as the callee, or undefined if the file may give that name another meaning. */
export function globalCallee(context: Rule.RuleContext, clamp: Node): Callee | undefined {
  const code = context.sourceCode;
  if (isShadowedAt(code, clamp, "Math") || mayDefineMathClamp(code)) return undefined;
  const name = "Math.clamp";
  if (mayRunInAnotherRealm(code, clamp)) return { name, risk: whenSent, mayBeSent: true };
  return isInstalled(context, clamp) ? { name } : { name, risk: whenNotLoaded };
}

/** Lists the variables of a scope that always hold math-clamp's `clamp` function. */
const clampVariablesIn = memoize((scope: Scope.Scope, code: SourceCode): Scope.Variable[] =>
  scope.variables.filter((variable) => {
    const [binding] = variable.identifiers;
    return binding && isPackageClamp(nameBoundTo(code, binding)) && !isReassigned(variable);
  }),
);

/** Finds a variable that holds `clamp`, is not shadowed, and is set before the clamp runs. */
function nameInScope(context: Rule.RuleContext, clamp: Node): string | undefined {
  const innermost = context.sourceCode.getScope(clamp);
  const isUsable = (variable: Scope.Variable): boolean =>
    findVariable(innermost, variable.name) === variable &&
    variable.defs.every(({ parent, node }) => hasLoaded(context, parent ?? node, clamp));
  for (let scope: Scope.Scope | null = innermost; scope; scope = scope.upper) {
    const found = clampVariablesIn(scope, context.sourceCode).find(isUsable);
    if (found) return found.name;
  }
  return undefined;
}

/**
 * Returns math-clamp's `clamp` as the callee, with a fix that adds the import if one is needed.
 * Returns undefined if no import can safely reach the clamp.
 */
export function importedCallee(context: Rule.RuleContext, clamp: Node): Callee | undefined {
  const code = context.sourceCode;
  // Jest moves a call of `jest.mock` above the imports, and forbids its factory to use them.
  const isJestMock = (node: Node): boolean =>
    /^(<@jest\/globals>\.)?jest\.mock$/.test(calleeNameOf(code, node) ?? "");
  if (mayRunInAnotherRealm(code, clamp) || code.getAncestors(clamp).some(isJestMock))
    return undefined;
  const name = nameInScope(context, clamp);
  return name ? { name } : newImport(context, clamp);
}
