import { getStaticValue } from "@eslint-community/eslint-utils";
import type { SourceCode } from "eslint";
import type { Node } from "estree";
import { constInitializerOf, nameOf, withoutCasts } from "./names.ts";

/**
 * getStaticValue alone trusts too much: `let`, which may be a component's prop, the properties of
 * objects that others can change, and expressions with effects.
 */
function isFixed(code: SourceCode, cast: Node, within: Node[] = []): boolean {
  const node = withoutCasts(cast);
  if (within.includes(node)) return false;
  const all = (...parts: Node[]): boolean =>
    parts.every((part) => isFixed(code, part, [...within, node]));
  const isNamed = (named: Node, pattern: RegExp): boolean =>
    pattern.test(nameOf(code, named) ?? "");

  switch (node.type) {
    case "Literal":
      return true;
    case "UnaryExpression":
      return all(node.argument);
    case "BinaryExpression":
      return all(node.left, node.right);
    case "CallExpression":
      return isNamed(node.callee, /^Math\.\w+$/) && all(...node.arguments);
    case "MemberExpression":
      return isNamed(node, /^(Math|Number)\.\w+$/);
    case "Identifier": {
      const initializer = constInitializerOf(code, node);
      if (initializer) return all(initializer);
      return /^(Infinity|NaN|undefined)$/.test(node.name) && nameOf(code, node) === node.name;
    }
    default:
      return false;
  }
}

export const constantOf = (code: SourceCode, node: Node): { value: unknown } | null =>
  isFixed(code, node) ? getStaticValue(withoutCasts(node), code.getScope(node)) : null;

/** The Number that the node always gives, with no effect. */
export function numberOf(code: SourceCode, node: Node): number | undefined {
  const value = constantOf(code, node)?.value;
  return typeof value === "number" ? value : undefined;
}
