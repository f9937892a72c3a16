import { getStaticValue } from "@eslint-community/eslint-utils";
import type { SourceCode } from "eslint";
import type { Node } from "estree";
import { remembered } from "./memo.ts";
import { nameOf } from "./names.ts";
import { withoutCasts } from "./syntax.ts";
import { constDeclaratorOf, constInitializerOf } from "./variables.ts";

// Only the standard ones: scripts add such things as Math.TAU.
const builtIns = new Map<string | undefined, unknown>([
  ...Object.entries({ Infinity, NaN, undefined }),
  ...Object.entries({ Math, Number }).flatMap(([name, object]) =>
    Object.getOwnPropertyNames(object).map(
      (key) => [`${name}.${key}`, Reflect.get(object, key)] as const,
    ),
  ),
]);

type Constant = { value: unknown } | null;

function builtInOf(code: SourceCode, node: Node): Constant {
  const name = nameOf(code, node);
  return builtIns.has(name) ? { value: builtIns.get(name) } : null;
}

const asLiteral = (constant: Constant): object | null =>
  constant && { type: "Literal", value: constant.value };

/** The node's own operation, on these literals in place of its parts. */
function fold(node: Node, parts: Record<string, object | null | (object | null)[]>): Constant {
  return Object.values(parts).flat().every(Boolean) ? getStaticValue({ ...node, ...parts }) : null;
}

/**
 * What the node always gives, with no effect. getStaticValue alone trusts too much: a `let`, which
 * may be a component's prop, the properties of objects that others can change, and effects.
 */
export const constantOf = remembered(null, (code, cast: Node): Constant => {
  const node = withoutCasts(cast);
  const of = (part: Node): object | null => asLiteral(constantOf(code, part));

  switch (node.type) {
    case "Literal":
      return { value: node.value };
    case "UnaryExpression":
      return fold(node, { argument: of(node.argument) });
    case "BinaryExpression": {
      // Strings and BigInts can grow without limit.
      const onNumbers =
        numberOf(code, node.left) !== undefined && numberOf(code, node.right) !== undefined;
      return onNumbers ? fold(node, { left: of(node.left), right: of(node.right) }) : null;
    }
    case "CallExpression": {
      const callee = asLiteral(builtInOf(code, node.callee));
      return callee && fold(node, { callee, arguments: node.arguments.map(of) });
    }
    case "MemberExpression":
      return builtInOf(code, node);
    case "Identifier": {
      const initializer = constInitializerOf(code, node);
      if (initializer) return constantOf(code, initializer);
      return constDeclaratorOf(code, node) || builtIns.has(node.name)
        ? builtInOf(code, node)
        : null;
    }
    default:
      return null;
  }
});

/** The Number that the node always gives, with no effect. */
export function numberOf(code: SourceCode, node: Node): number | undefined {
  const value = constantOf(code, node)?.value;
  return typeof value === "number" ? value : undefined;
}
