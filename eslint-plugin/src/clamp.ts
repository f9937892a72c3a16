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
  /** What the code gives on Numbers. */
  formula: Formula;
  /** The inner call, if it is written with `Math.min` and `Math.max`. */
  inner?: Node;
  /** What it assigns to, if it is an `if` statement. */
  target?: Node;
}

export const minWins: Formula = (value, min, max) => Math.max(Math.min(value, max), min);
export const maxWins: Formula = (value, min, max) => Math.min(Math.max(value, min), max);

export const noBound: Record<Side, number> = { min: -Infinity, max: Infinity };

/** The `hi` of an upper bound `hi ?? Infinity`, and likewise for a lower one. */
export const optionalPartOf = (code: SourceCode, bound: Node, side: Side): Node | undefined =>
  bound.type === "LogicalExpression" &&
  bound.operator === "??" &&
  numberOf(code, bound.right) === noBound[side]
    ? bound.left
    : undefined;
