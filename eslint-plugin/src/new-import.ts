// How a file that lacks our `clamp` can get it.

import type { Rule, SourceCode } from "eslint";
import type { Node } from "estree";
import { hoistsImports, runsBefore, scriptsOf, topLevelOf, withoutExport } from "./load-order.ts";
import { oncePer } from "./memo.ts";
import { requiredBy } from "./names.ts";
import { parentOf } from "./syntax.ts";
import { referencesIn, variableOf } from "./variables.ts";

type Style = "import" | "require" | "import = require";

/** What each use of `require`, `module` and `exports` is a part of. */
const usesOfCommonJs = (code: SourceCode): Node[] =>
  referencesIn(code).flatMap(({ identifier }) => {
    const node = identifier as Node;
    const isUse =
      /^(require|module|exports)$/.test(identifier.name) && !variableOf(code, node)?.defs.length;
    return (isUse && parentOf(node)) || [];
  });

// ESLint takes any .js file for a module unless it is told otherwise, so the file has to show it.
const styleOf = oncePer((context: Rule.RuleContext): Style | undefined => {
  const { sourceCode: code, filename, languageOptions } = context;
  const has = (pattern: RegExp): boolean => topLevelOf(code).some(({ type }) => pattern.test(type));
  if (has(/^(Import|Export)/) || /\.(m[jt]s|svelte)$/.test(filename)) return "import";
  if (has(/^TS(ImportEquals|ExportAssignment)/) || filename.endsWith(".cts"))
    return "import = require";

  const uses = usesOfCommonJs(code);
  // A script that asks whether they exist also runs where they do not.
  if (uses.some((use) => use.type === "UnaryExpression" && use.operator === "typeof"))
    return undefined;
  if (uses.some((use) => requiredBy(use) || /^(module\.)?exports\b/.test(code.getText(use))))
    return "require";
  if (filename.endsWith(".vue")) return "import";
  return filename.endsWith(".cjs") || languageOptions.sourceType === "commonjs"
    ? "require"
    : undefined;
});

const freeNameIn = oncePer((code: SourceCode): string | undefined => {
  // Vue's template sees the script's names, though the scope analysis does not see the template.
  const { templateBody } = code.ast as { templateBody?: { tokens: { value: string }[] } };
  const taken = new Set([
    ...code.scopeManager.scopes.flatMap(({ set }) => [...set.keys()]),
    ...referencesIn(code).map(({ identifier }) => identifier.name),
    ...(templateBody?.tokens ?? []).map(({ value }) => value),
  ]);
  return ["clamp", "mathClamp"].find((name) => !taken.has(name));
});

function statementFor(style: Style, name: string): string {
  const binding = (separator: string): string =>
    name === "clamp" ? name : `clamp${separator}${name}`;
  if (style === "import") return `import { ${binding(" as ")} } from "math-clamp";`;
  if (style === "require") return `const { ${binding(": ")} } = require("math-clamp");`;
  return `import ${name} = require("math-clamp");`;
}

const isDirective = (node?: Node): boolean => !!node && "directive" in node && !!node.directive;

/**
 * The statement to follow, unless the script starts with plain code. Any comment at the top may
 * have to stay there, or to stay with the first statement, so nothing goes between them.
 */
function statementToFollow(code: SourceCode, statements: Node[]): Node | undefined {
  const first = statements[0] as Node;
  const before = code.getTokenBefore(first, { includeComments: true });
  const opensScript =
    !before ||
    /^(Shebang|Hashbang)$/.test(before.type) ||
    (before.type === "Punctuator" && before.value.endsWith(">"));
  if (opensScript && !isDirective(first)) return undefined;
  // Nothing may part two directives, or an overload from its function.
  return statements.find(
    (it, index) =>
      !isDirective(statements[index + 1]) &&
      (withoutExport(it).type as string) !== "TSDeclareFunction",
  );
}

const newlineOf = oncePer(({ text }: SourceCode): string =>
  text.includes("\r\n") ? "\r\n" : "\n",
);

export function newImport(
  context: Rule.RuleContext,
  clamp: Node,
): { name: string; addImport: (fixer: Rule.RuleFixer) => Rule.Fix } | undefined {
  const code = context.sourceCode;
  const [style, name, scripts] = [styleOf(context), freeNameIn(code), scriptsOf(code)];
  // A clamp in a component's markup is in no script, and sees them all.
  const own = code.getAncestors(clamp).findLast((node) => scripts.has(node));
  const [statements] = own ? [scripts.get(own)] : scripts.values();
  if (!style || !name || !statements) return undefined;

  const [line, newline] = [statementFor(style, name), newlineOf(code)];
  const previous = statementToFollow(code, statements);
  if (!previous) {
    return {
      name,
      addImport: (fixer) => fixer.insertTextBefore(statements[0] as Node, line + newline),
    };
  }
  if (!(style === "import" && hoistsImports(context)) && !runsBefore(previous, clamp))
    return undefined;
  const isBeside = ({ loc }: Pick<Node, "loc">): boolean =>
    loc?.end.line === previous.loc?.end.line;
  const last = code.getCommentsAfter(previous).findLast(isBeside) ?? previous;
  return { name, addImport: (fixer) => fixer.insertTextAfter(last as Node, newline + line) };
}
