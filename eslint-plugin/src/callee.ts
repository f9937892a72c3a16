// The name by which a rewrite calls the function, and the import that it may need.

import { findVariable } from "@eslint-community/eslint-utils";
import type { Rule, Scope, SourceCode } from "eslint";
import type { Comment, Node } from "estree";
import { definesMathClamp, isOurExport, nameOf } from "./names.ts";
import { precedes } from "./syntax.ts";

export interface Callee {
  name: string;
  addImport?: (fixer: Rule.RuleFixer) => Rule.Fix;
}

export function globalCallee(code: SourceCode, node: Node): Callee | undefined {
  const isShadowed = findVariable(code.getScope(node), "Math")?.defs.length;
  return isShadowed || definesMathClamp(code) ? undefined : { name: "Math.clamp" };
}

function nameInScope(code: SourceCode, node: Node): string | undefined {
  const innermost = code.getScope(node);
  for (let scope: Scope.Scope | null = innermost; scope; scope = scope.upper) {
    const found = scope.variables.find((variable) => {
      const [identifier] = variable.identifiers;
      return (
        identifier &&
        precedes(identifier, node) &&
        isOurExport(nameOf(code, identifier)) &&
        findVariable(innermost, variable.name) === variable
      );
    });
    if (found) return found.name;
  }
  return undefined;
}

const usesName = ({ scopeManager }: SourceCode, name: string): boolean =>
  scopeManager.scopes.some(
    (scope) =>
      scope.set.has(name) || scope.references.some(({ identifier }) => identifier.name === name),
  );

// ESLint takes any .js file for a module unless it is told otherwise, so the code has to show it.
function sourceTypeOf({ sourceCode: code, languageOptions }: Rule.RuleContext): string | undefined {
  if (code.ast.body.some(({ type }) => /^(Import|Export)/.test(type))) return "module";
  const isCommonJs = code.scopeManager.scopes.some(({ references }) =>
    references.some(
      ({ identifier, resolved }) =>
        /^(require|module|exports)$/.test(identifier.name) && !resolved?.defs.length,
    ),
  );
  return isCommonJs ? "commonjs" : languageOptions.sourceType;
}

const fileComment = /^#!|^\/\/\/|@(ts-(no)?check|flow|jsx|license|file)|\bcopyright\b|SPDX/i;

/** Before all other code, but after directives and the comments that concern the whole file. */
function startOfCode(code: SourceCode): [number, number] {
  const statement = code.ast.body.find((it) => !("directive" in it && it.directive)) as Node;
  let first: Node | Comment = statement;
  for (const comment of code.getCommentsBefore(statement).reverse()) {
    const isAttached = (comment.loc?.end.line ?? 0) + 1 >= (first.loc?.start.line ?? 0);
    if (!isAttached || fileComment.test(code.text.slice(...(comment.range ?? [])))) break;
    first = comment;
  }
  return first.range ?? [0, 0];
}

export function importedCallee(context: Rule.RuleContext, node: Node): Callee | undefined {
  const code = context.sourceCode;
  const existing = nameInScope(code, node);
  if (existing) return { name: existing };

  const name = ["clamp", "mathClamp"].find((candidate) => !usesName(code, candidate));
  const sourceType = sourceTypeOf(context);
  if (!name || sourceType === "script") return undefined;
  const binding = (separator: string): string =>
    name === "clamp" ? name : `clamp${separator}${name}`;
  const statement =
    sourceType === "commonjs"
      ? `const { ${binding(": ")} } = require("math-clamp");`
      : `import { ${binding(" as ")} } from "math-clamp";`;
  const newline = code.text.includes("\r\n") ? "\r\n" : "\n";
  return {
    name,
    addImport: (fixer) => fixer.insertTextBeforeRange(startOfCode(code), statement + newline),
  };
}
