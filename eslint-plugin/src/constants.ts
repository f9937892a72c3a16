// Evaluates constant expressions in the linted code.

import { getStaticValue } from "@eslint-community/eslint-utils";
import type { SourceCode } from "eslint";
import type { Node } from "estree";
import { memoizeRecursive } from "./memo.ts";
import { nameOf } from "./names.ts";
import { withoutCasts } from "./syntax.ts";
import { constDeclaratorOf, constInitializerOf } from "./variables.ts";

// Only standard members count as constants. Scripts add others, such as `Math.TAU`, which would be
// undefined here and would make `-Math.TAU` look like NaN.
const builtIns = new Map<string | undefined, unknown>([
  ...Object.entries({ Infinity, NaN, undefined }),
  ...Object.entries({ Math, Number }).flatMap(([name, object]) =>
    Object.getOwnPropertyNames(object).map(
      (key) => [`${name}.${key}`, Reflect.get(object, key)] as const,
    ),
  ),
]);

/** The value is wrapped so that null can mean that the expression is not a constant. */
type Constant = { value: unknown } | null;

function builtInOf(code: SourceCode, node: Node): Constant {
  const name = nameOf(code, node);
  return builtIns.has(name) ? { value: builtIns.get(name) } : null;
}

const asLiteral = (constant: Constant): object | null =>
  constant && { type: "Literal", value: constant.value };

/**
 * Evaluates the node with its children replaced by the literals in `parts`. Returns null if any
 * part is null, which means that the child is not a constant.
 */
function fold(node: Node, parts: Record<string, object | null | (object | null)[]>): Constant {
  return Object.values(parts).flat().every(Boolean) ? getStaticValue({ ...node, ...parts }) : null;
}

/**
 * Returns the value of an expression that always has the same value and has no side effects.
 *
 * Calling `getStaticValue` on the whole expression would trust too much. It accepts a `let`, which
 * may be a component's prop, properties of objects that other code can change, and expressions that
 * have side effects.
 */
export const constantOf = memoizeRecursive(null, (code, expression: Node): Constant => {
  const node = withoutCasts(expression);
  const of = (part: Node): object | null => asLiteral(constantOf(code, part));

  switch (node.type) {
    case "Literal":
      return { value: node.value };
    case "UnaryExpression":
      return fold(node, { argument: of(node.argument) });
    case "BinaryExpression": {
      // Only Numbers are folded. A string or a BigInt, such as `9n ** 9n ** 9n`, can grow too large
      // to compute.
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

/** Returns the value of a constant expression if that value is a Number. */
export function numberOf(code: SourceCode, node: Node): number | undefined {
  const value = constantOf(code, node)?.value;
  return typeof value === "number" ? value : undefined;
}
