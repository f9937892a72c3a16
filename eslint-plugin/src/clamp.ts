// Describes a hand-written clamp in one form, whether it uses nested calls, ternaries or `if`.

import type { SourceCode } from "eslint";
import type { Node } from "estree";
import { numberOf } from "./constants.ts";

export type Side = "min" | "max";

export type Formula = (value: number, min: number, max: number) => number;

/** A clamp in the linted code. */
export interface Clamp {
  node: Node;
  value: Node;
  min: Node;
  max: Node;
  /** Computes the result that the linted code has when all three operands are Numbers. */
  formula: Formula;
  /** The inner call, if the clamp is written with `Math.min` and `Math.max`. */
  inner?: Node;
  /** The left side of the assignments, if the clamp is an `if` statement. */
  target?: Node;
}

// The two ways to nest the calls differ in which bound wins if the bounds are reversed.
// `Math.clamp` behaves like `minWins`.
export const minWins: Formula = (value, min, max) => Math.max(Math.min(value, max), min);
export const maxWins: Formula = (value, min, max) => Math.min(Math.max(value, min), max);

export const noBound: Record<Side, number> = { min: -Infinity, max: Infinity };

/**
 * Returns `hi` from an upper bound `hi ?? Infinity`, or `lo` from a lower bound `lo ?? -Infinity`.
 * `Math.clamp` needs no such default, because it treats null and undefined as no bound.
 */
export const optionalPartOf = (code: SourceCode, bound: Node, side: Side): Node | undefined =>
  bound.type === "LogicalExpression" &&
  bound.operator === "??" &&
  numberOf(code, bound.right) === noBound[side]
    ? bound.left
    : undefined;
