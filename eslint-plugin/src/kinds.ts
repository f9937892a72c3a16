// Works out whether an operand is a Number, from its syntax or else from its TypeScript type. This
// matters because `Math.min` and `Math.max` coerce other values, whereas `Math.clamp` throws.

import type { SourceCode } from "eslint";
import type { Node } from "estree";
import { numberOf } from "./constants.ts";
import { memoizeRecursive } from "./memo.ts";
import { nameOf } from "./names.ts";
import { mayDefineMathClamp } from "./own-clamp.ts";
import { withoutCasts } from "./syntax.ts";
import { kindByType } from "./typed-linting.ts";
import { constInitializerOf } from "./variables.ts";

export type Kind = "number" | "number or bigint" | "number or nullish" | "no number" | "unknown";

const givesNumber = (name = ""): boolean =>
  /^(Number|(Number\.)?parse(Float|Int)|(Date|performance)\.now)$/.test(name) ||
  (name.startsWith("Math.") && Object.hasOwn(Math, name.slice("Math.".length)));

export const isNumeric = (kind: Kind): boolean => kind === "number" || kind === "number or bigint";

function kindBySyntax(code: SourceCode, node: Node): Kind {
  const of = (part: Node): Kind => kindOf(code, part);
  const either = (...kinds: Kind[]): Kind =>
    kinds.every(isNumeric) ? (kinds.find((kind) => kind !== "number") ?? "number") : "unknown";
  // Mixing a Number with a BigInt throws, so one Number operand proves that the result is a Number.
  const arithmetic = (...kinds: Kind[]): Kind =>
    kinds.includes("number") ? "number" : "number or bigint";

  switch (node.type) {
    case "Literal":
      return typeof node.value === "number" ? "number" : "no number";
    case "NewExpression":
    case "TemplateLiteral":
      return "no number";
    case "Identifier": {
      const initializer = constInitializerOf(code, node);
      return initializer ? of(initializer) : "unknown";
    }
    case "CallExpression": {
      const name = nameOf(code, node.callee);
      if (name === "Math.clamp") return mayDefineMathClamp(code) ? "unknown" : "number";
      return givesNumber(name) ? "number" : name === "BigInt" ? "no number" : "unknown";
    }
    case "UpdateExpression":
      return arithmetic(of(node.argument));
    case "UnaryExpression":
      if (node.operator === "+") return "number";
      if (!/^[-~]$/.test(node.operator)) return "no number";
      return node.argument.type === "Literal" ? of(node.argument) : arithmetic(of(node.argument));
    case "BinaryExpression": {
      const kinds = [of(node.left), of(node.right)];
      if (node.operator === "+") return kinds.every(isNumeric) ? arithmetic(...kinds) : "unknown";
      return /^([-*/%&|^]|\*\*|<<|>>>?)$/.test(node.operator) ? arithmetic(...kinds) : "no number";
    }
    case "ConditionalExpression":
      return either(of(node.consequent), of(node.alternate));
    case "LogicalExpression":
      return either(of(node.left), of(node.right));
    default:
      return "unknown";
  }
}

export const kindOf = memoizeRecursive("unknown", (code, expression: Node): Kind => {
  const node = withoutCasts(expression);
  if (numberOf(code, node) !== undefined) return "number";
  const bySyntax = kindBySyntax(code, node);
  // TypeScript's type for the result of an operator cannot be trusted. For example, `-x` has the
  // type `number` even if `x` is `any` and holds a BigInt. So arithmetic is judged by syntax alone.
  return bySyntax === "unknown" && node.type !== "BinaryExpression"
    ? kindByType(code, node)
    : bySyntax;
});
