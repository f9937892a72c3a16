// What a name must refer to. eslint-utils' ReferenceTracker says what it may refer to, as through
// `a ? Math.min : b`, which is not enough to prove anything.

import { findVariable, getPropertyName, getStringIfConstant } from "@eslint-community/eslint-utils";
import type { Scope, SourceCode } from "eslint";
import type { Identifier, Literal, Node, VariableDeclarator } from "estree";
import { parentOf, precedes, withoutCasts } from "./syntax.ts";

export function variableOf(code: SourceCode, node: Identifier): Scope.Variable | null {
  const variable = findVariable(code.getScope(node), node);
  const { block, upper } = variable?.scope ?? {};
  // A parameter's default does not see what the function's body declares.
  const isInParameters = block && "params" in block && precedes(node, block.body);
  const isHidden = isInParameters && variable?.identifiers.some((it) => !precedes(it, block.body));
  return isHidden && upper ? findVariable(upper, node.name) : variable;
}

export const isReassigned = ({ defs, references }: Scope.Variable): boolean =>
  defs.length > 1 || references.some((reference) => reference.isWrite() && !reference.init);

function constDeclaratorOf(code: SourceCode, node: Identifier): VariableDeclarator | undefined {
  const [definition] = variableOf(code, node)?.defs ?? [];
  return definition?.type === "Variable" && definition.parent.kind === "const"
    ? definition.node
    : undefined;
}

export const isConst = (code: SourceCode, node: Identifier): boolean =>
  !!constDeclaratorOf(code, node);

/** The right side of `const name = …`. */
export function constInitializerOf(code: SourceCode, node: Identifier): Node | undefined {
  const declarator = constDeclaratorOf(code, node);
  return (declarator?.id.type === "Identifier" && declarator.init) || undefined;
}

const member = (object?: string, key?: string | null): string | undefined =>
  object && key
    ? `${object}.${key}`.replace(/^(globalThis|window|self)\.|\.\*(?=\.)/, "")
    : undefined;

/**
 * The global or import that the node stands for, through any aliases, as in "Math.min",
 * "<math-clamp>.clamp" or, for a namespace, "<math-clamp>.*".
 */
export function nameOf(code: SourceCode, start: Node): string | undefined {
  const seen = new Set<Scope.Variable>();

  function ofExpression(cast: Node): string | undefined {
    const node = withoutCasts(cast);
    if (node.type === "MemberExpression") {
      return member(ofExpression(node.object), getPropertyName(node));
    }
    if (node.type === "CallExpression") {
      const [source] = node.arguments;
      const isRequire = node.callee.type === "Identifier" && node.callee.name === "require";
      return isRequire && source ? `<${getStringIfConstant(source)}>` : undefined;
    }
    if (node.type !== "Identifier") return undefined;
    const variable = variableOf(code, node);
    if (!variable) return node.name;
    if (seen.has(variable) || isReassigned(variable)) return undefined;
    seen.add(variable);
    const [definition] = variable.defs;
    return definition ? ofBinding(definition.name) : node.name;
  }

  function ofBinding(binding: Node): string | undefined {
    const parent = parentOf(binding);
    const holder = parent && parentOf(parent);
    if (!parent || !holder) return undefined;
    if (parent.type === "VariableDeclarator")
      return parent.init ? ofExpression(parent.init) : undefined;
    if (parent.type === "Property") return member(ofBinding(holder), getPropertyName(parent));
    // TypeScript's `import clamp = require("math-clamp")`
    const { moduleReference } = parent as { moduleReference?: { expression?: Literal } };
    if (moduleReference) return `<${moduleReference.expression?.value}>`;
    const isType = (node: Node): boolean => "importKind" in node && node.importKind === "type";
    if (holder.type !== "ImportDeclaration" || isType(parent) || isType(holder)) return undefined;
    const source = `<${holder.source.value}>`;
    if (parent.type === "ImportNamespaceSpecifier") return `${source}.*`;
    if (parent.type !== "ImportSpecifier") return `${source}.default`;
    const { imported } = parent;
    return `${source}.${imported.type === "Identifier" ? imported.name : imported.value}`;
  }

  return ofExpression(start);
}

export const isOurExport = (name = ""): boolean =>
  /^<math-clamp(\/implementation)?>(\.default)?(\.clamp)?$/.test(name);

/** Whether the file assigns to `Math.clamp`, which then follows rules of its own. */
export function definesMathClamp(code: SourceCode): boolean {
  const uses = code.scopeManager.globalScope?.set.get("Math")?.references ?? [];
  return uses.some(({ identifier }) => {
    let node: Node | null = identifier as Identifier;
    while (node && withoutCasts(node) === identifier) node = parentOf(node);
    const assignment = node && parentOf(node);
    return (
      assignment?.type === "AssignmentExpression" && nameOf(code, assignment.left) === "Math.clamp"
    );
  });
}
