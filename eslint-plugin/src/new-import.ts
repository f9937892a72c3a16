// Builds the edit that adds an import of math-clamp's `clamp` to a file. It chooses the module
// syntax and a name that is free.

import type { Rule, SourceCode } from "eslint";
import type { Node } from "estree";
import { endOfLine, placeAbove, statementToFollow } from "./import-place.ts";
import { runsBefore, scriptsOf, topLevelOf } from "./load-order.ts";
import { memoize } from "./memo.ts";
import { requiredBy } from "./names.ts";
import { lineBreakLike, semicolonAbove, semicolonAfter, usualQuoteOf } from "./style.ts";
import { parentOf } from "./syntax.ts";
import { isShadowedAt, referencesIn, variableOf } from "./variables.ts";

type Syntax = "import" | "require" | "import = require";

/** Returns the parent node of each use of the globals `require`, `module` and `exports`. */
const usesOfCommonJs = (code: SourceCode): Node[] =>
  referencesIn(code).flatMap(({ identifier }) => {
    const node = identifier as Node;
    const isUse =
      /^(require|module|exports)$/.test(identifier.name) && !variableOf(code, node)?.defs.length;
    return (isUse && parentOf(node)) || [];
  });

/**
 * Returns the syntax with which the file loads modules, or undefined if it may be a plain script. A
 * `sourceType` of "module" is no evidence, because ESLint assumes that for every .js file unless it
 * is configured otherwise.
 */
const syntaxOf = memoize((code: SourceCode, context: Rule.RuleContext): Syntax | undefined => {
  const { filename, languageOptions } = context;
  const has = (pattern: RegExp): boolean => topLevelOf(code).some(({ type }) => pattern.test(type));
  if (has(/^(Import|Export)/) || /\.(m[jt]s|svelte)$/.test(filename)) return "import";
  if (has(/^TS(ImportEquals|ExportAssignment)/) || filename.endsWith(".cts"))
    return "import = require";

  const uses = usesOfCommonJs(code);
  // A file that tests `typeof module` or the like is also meant to run where CommonJS is missing.
  if (uses.some((use) => use.type === "UnaryExpression" && use.operator === "typeof"))
    return undefined;
  if (uses.some((use) => requiredBy(use) || /^(module\.)?exports\b/.test(code.getText(use))))
    return "require";
  if (filename.endsWith(".vue")) return "import";
  return filename.endsWith(".cjs") || languageOptions.sourceType === "commonjs"
    ? "require"
    : undefined;
});

const freeNameIn = memoize((code: SourceCode): string | undefined => {
  // A Vue template can use the script's variables, but scope analysis does not cover the template.
  // So every token in the template counts as a name that is taken.
  const { templateBody } = code.ast as { templateBody?: { tokens: { value: string }[] } };
  const taken = new Set([
    ...code.scopeManager.scopes.flatMap(({ set }) => [...set.keys()]),
    ...referencesIn(code).map(({ identifier }) => identifier.name),
    ...(templateBody?.tokens ?? []).map(({ value }) => value),
  ]);
  return ["clamp", "mathClamp"].find((name) => !taken.has(name));
});

function statementFor(syntax: Syntax, name: string, quote: string): string {
  const source = `${quote}math-clamp${quote}`;
  const binding = (separator: string): string =>
    name === "clamp" ? name : `clamp${separator}${name}`;
  if (syntax === "import") return `import { ${binding(" as ")} } from ${source}`;
  if (syntax === "require") return `const { ${binding(": ")} } = require(${source})`;
  return `import ${name} = require(${source})`;
}

export interface NewImport {
  name: string;
  addImport: (fixer: Rule.RuleFixer) => Rule.Fix;
}

/** Returns the name for `clamp` and the edit that imports it, or undefined if no import is safe. */
export function newImport(context: Rule.RuleContext, clamp: Node): NewImport | undefined {
  const code = context.sourceCode;
  const [syntax, name, scripts] = [syntaxOf(code, context), freeNameIn(code), scriptsOf(code)];
  // A clamp in a component's markup is outside every script. Markup can use the names of all the
  // scripts, so in that case the import goes into the first script.
  const own = code.getAncestors(clamp).findLast((node) => scripts.has(node));
  const [statements] = own ? [scripts.get(own)] : scripts.values();
  if (!syntax || !name || !statements) return undefined;
  if (syntax === "require" && isShadowedAt(code, clamp, "require")) return undefined;

  const [first, line] = [statements[0] as Node, statementFor(syntax, name, usualQuoteOf(code))];
  const next = placeAbove(first, code);
  if (next) {
    const text = line + semicolonAbove(code, code.getFirstToken(first)) + lineBreakLike(code, next);
    return { name, addImport: (fixer) => fixer.insertTextBefore(next as Node, text) };
  }
  const previous = statementToFollow(statements);
  if (!previous || !runsBefore(context, previous, clamp, syntax === "import")) return undefined;
  const end = endOfLine(code, previous);
  const text = lineBreakLike(code, previous) + line + semicolonAfter(code, end);
  return { name, addImport: (fixer) => fixer.insertTextAfter(end, text) };
}
