import type { Node } from "estree";
import { constantOf } from "./constants.ts";
import { kindOf } from "./kinds.ts";
import { remembered } from "./memo.ts";
import { withoutCasts } from "./syntax.ts";
import { constDeclaratorOf, isReassigned, variableOf } from "./variables.ts";

/** What evaluating an operand involves. Even a property or `-x` acts: by a getter, or valueOf. */
export type Effect = "nothing" | "reads" | "acts";

export const effectOf = remembered("acts", (code, cast: Node): Effect => {
  const node = withoutCasts(cast);
  if (constantOf(code, node)) return "nothing";
  const strongest = (...parts: Node[]): Effect => {
    const effects = parts.map((part) => effectOf(code, part));
    return effects.includes("acts") ? "acts" : effects.includes("reads") ? "reads" : "nothing";
  };
  const operator = (...parts: Node[]): Effect =>
    [node, ...parts].every((part) => kindOf(code, part) === "number")
      ? strongest(...parts)
      : "acts";

  switch (node.type) {
    case "Identifier": {
      const variable = variableOf(code, node);
      const [definition] = variable?.defs ?? [];
      if (!variable || !definition) return "acts";
      const isSteady =
        constDeclaratorOf(code, node) ||
        (definition.type === "Parameter" && !isReassigned(variable));
      return isSteady ? "nothing" : "reads";
    }
    case "UnaryExpression":
      return operator(node.argument);
    case "BinaryExpression":
      return operator(node.left, node.right);
    case "LogicalExpression":
      return strongest(node.left, node.right);
    default:
      return "acts";
  }
});

export const canSwap = (a: Effect, b: Effect): boolean =>
  a === "nothing" || b === "nothing" || (a === "reads" && b === "reads");
