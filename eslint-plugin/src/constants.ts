import { getStaticValue } from "@eslint-community/eslint-utils";
import type { SourceCode } from "eslint";
import type { Node } from "estree";
import { constInitializerOf, isConst, nameOf } from "./names.ts";
import { withoutCasts } from "./syntax.ts";

// Only the standard ones: scripts add such things as Math.TAU.
const builtIns = new Map<string | undefined, unknown>([
  ...Object.entries({ Infinity, NaN, undefined }),
  ...Object.entries({ Math, Number }).flatMap(([name, object]) =>
    Object.getOwnPropertyNames(object).map(
      (key) => [`${name}.${key}`, Reflect.get(object, key)] as const,
    ),
  ),
]);

/**
 * The expression with literals in place of its constants, if it has no other part. getStaticValue
 * alone trusts too much: a `let`, which may be a component's prop, the properties of objects that
 * others can change, and expressions with effects.
 */
function inlined(code: SourceCode, cast: Node, within: Node[] = []): Node | undefined {
  const node = withoutCasts(cast);
  if (within.includes(node)) return undefined;
  const of = (part: Node): Node | undefined => inlined(code, part, [...within, node]);
  const withParts = (
    parts: Record<string, Node | undefined | (Node | undefined)[]>,
  ): Node | undefined =>
    Object.values(parts).flat().every(Boolean) ? { ...node, ...parts } : undefined;
  const asBuiltIn = (named: Node): Node | undefined => {
    const name = nameOf(code, named);
    return builtIns.has(name)
      ? ({ type: "Literal", value: builtIns.get(name) } as Node)
      : undefined;
  };

  switch (node.type) {
    case "Literal":
      return node;
    case "UnaryExpression":
      return withParts({ argument: of(node.argument) });
    case "BinaryExpression":
      return withParts({ left: of(node.left), right: of(node.right) });
    case "CallExpression":
      return withParts({ callee: asBuiltIn(node.callee), arguments: node.arguments.map(of) });
    case "MemberExpression":
      return asBuiltIn(node);
    case "Identifier": {
      const initializer = constInitializerOf(code, node);
      if (initializer) return of(initializer);
      return isConst(code, node) || builtIns.has(node.name) ? asBuiltIn(node) : undefined;
    }
    default:
      return undefined;
  }
}

export function constantOf(code: SourceCode, node: Node): { value: unknown } | null {
  const expression = inlined(code, node);
  return expression ? getStaticValue(expression) : null;
}

/** The Number that the node always gives, with no effect. */
export function numberOf(code: SourceCode, node: Node): number | undefined {
  const value = constantOf(code, node)?.value;
  return typeof value === "number" ? value : undefined;
}
