// Chooses the function that a rewritten clamp calls, either `Math.clamp` or the `clamp` imported
// from math-clamp, and works out whether that function will exist when the code runs.

import { findVariable } from "@eslint-community/eslint-utils";
import type { Rule, Scope, SourceCode } from "eslint";
import type { Node } from "estree";
import { runsBefore, topLevelOf } from "./load-order.ts";
import { memoize } from "./memo.ts";
import { isPackageClamp, moduleLoadedBy, nameBoundTo, requiredBy } from "./names.ts";
import { type NewImport, newImport } from "./new-import.ts";
import { isHoistedByTestRunner, isSentElsewhere } from "./out-of-reach.ts";
import { mayDefineMathClamp } from "./own-clamp.ts";
import { isReassigned, isShadowedAt } from "./variables.ts";

/** A callee with no `name` gets no rewrite. Each risk completes the text "Using it would …". */
export interface Callee extends Partial<NewImport> {
  /** The call may fail or go to the wrong function. That outranks the risks of the clamp itself. */
  firstRisk?: string;
  /** The polyfill may not be loaded. That is easy to notice and to mend, so it is named last. */
  lastRisk?: string;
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

/** Whether the config says that `Math.clamp` exists in every file. The option outranks the setting. */
const isInstalled = ({ options, settings }: Rule.RuleContext): boolean =>
  options[0]?.installed ?? Object(settings["math-clamp"]).installed === true;

const risks = {
  shadowed: "go through a variable named `Math`, which may not be the standard object",
  ownClamp: "perhaps call the wrong function, because this file may define its own",
  noPolyfill: "be missing if this function is sent elsewhere to run, without the polyfill",
  notLoaded:
    'need `import "math-clamp/auto"` in this file, or the `installed` setting if your program has a single entry that imports it. A framework can drop that import, so in a framework use the `plainImport` config or the `import` option instead',
  noImports: "fail if this function is sent elsewhere to run, without the file's imports",
  hoisted: "fail if the test runner moves this code above the file's imports",
};

/** Returns `Math.clamp` as the callee, unless the file may give that name another meaning. */
export function globalCallee(context: Rule.RuleContext, clamp: Node): Callee {
  const code = context.sourceCode;
  if (isShadowedAt(code, clamp, "Math")) return { firstRisk: risks.shadowed };
  if (mayDefineMathClamp(code)) return { firstRisk: risks.ownClamp };
  const name = "Math.clamp";
  if (isSentElsewhere(code, clamp)) return { name, firstRisk: risks.noPolyfill };
  if (isInstalled(context)) return { name };
  if (isHoistedByTestRunner(code, clamp)) return { name, firstRisk: risks.hoisted };
  // An import in another file proves nothing, because that file may be only a test's set-up.
  const loader = shimLoaderIn(code);
  return loader && runsBefore(context, loader, clamp)
    ? { name }
    : { name, lastRisk: risks.notLoaded };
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
    variable.defs.every(({ parent, node }) => runsBefore(context, parent ?? node, clamp));
  for (let scope: Scope.Scope | null = innermost; scope; scope = scope.upper) {
    const found = clampVariablesIn(scope, context.sourceCode).find(isUsable);
    if (found) return found.name;
  }
  return undefined;
}

/** Returns math-clamp's `clamp` as the callee, unless no import can safely reach the clamp. */
export function importedCallee(context: Rule.RuleContext, clamp: Node): Callee {
  const code = context.sourceCode;
  if (isSentElsewhere(code, clamp)) return { firstRisk: risks.noImports };
  if (isHoistedByTestRunner(code, clamp)) return { firstRisk: risks.hoisted };
  const name = nameInScope(context, clamp);
  return name ? { name } : (newImport(context, clamp) ?? {});
}
