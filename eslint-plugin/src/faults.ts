// Detects a clamp whose constant operands prove that it is wrong, such as `Math.clamp(x, 100, 0)`.

import type { SourceCode } from "eslint";
import type { Node } from "estree";
import { type Formula, minWins, noBound, type Side } from "./clamp.ts";
import { constantOf, numberOf } from "./constants.ts";
import { isPackageClamp, nameOf } from "./names.ts";
import { readNestedCalls } from "./nested-calls.ts";
import { mayDefineMathClamp } from "./own-clamp.ts";

export interface Operand {
  /** This is undefined if the call leaves the argument out. */
  node: Node | undefined;
  constant: number | undefined;
}

interface Call extends Record<"value" | Side, Operand> {
  formula: Formula;
  /** The bound that is applied to the value first. */
  innerSide: Side;
  /** The inner one of two nested calls. A call of `Math.clamp` or of `clamp` has none. */
  inner?: Node;
}

/** A call that is wrong. Either `result` or `redundant` is set. */
export interface Fault extends Call {
  /** The only result that the call can have, apart from NaN. */
  result?: number;
  /** An operand that never affects the result. */
  redundant?: Operand;
}

/** Reads nested `Math.min` and `Math.max`, or a call of `Math.clamp` or math-clamp's `clamp`. */
function readCall(code: SourceCode, node: Node): Call | undefined {
  const operand = (it: Node): Operand => ({ node: it, constant: numberOf(code, it) });
  const nested = readNestedCalls(code, node);
  if (nested) {
    const { value, min, max } = nested;
    return { ...nested, value: operand(value), min: operand(min), max: operand(max) };
  }

  if (node.type !== "CallExpression") return undefined;
  const [value, min, max] = node.arguments;
  if (!value || !min || node.arguments.some(({ type }) => type === "SpreadElement"))
    return undefined;
  const name = nameOf(code, node.callee);
  if (name === "Math.clamp" ? mayDefineMathClamp(code) : !isPackageClamp(name)) return undefined;
  const bound = (it: Node | undefined, side: Side): Operand => {
    const constant = it && constantOf(code, it);
    const isOpen = !it || (constant && (constant.value ?? null) === null);
    return isOpen ? { node: it, constant: noBound[side] } : operand(it);
  };
  const bounds = { min: bound(min, "min"), max: bound(max, "max") };
  return { value: operand(value), ...bounds, formula: minWins, innerSide: "max" };
}

export function faultOf(code: SourceCode, node: Node): Fault | undefined {
  const call = readCall(code, node);
  if (!call) return undefined;
  const { value, min, max, formula, innerSide } = call;
  // If every operand is a constant, the author expects a constant result.
  if ([value, min, max].every(({ constant }) => constant !== undefined)) return undefined;

  // Raising an operand never lowers the result of a clamp. So if the result is the same with every
  // unknown operand at Infinity as at -Infinity, it is the same for everything in between.
  const extreme = (unknown: number): number =>
    formula(value.constant ?? unknown, min.constant ?? unknown, max.constant ?? unknown);
  const result = extreme(Infinity);
  if (Object.is(result, extreme(-Infinity))) return { ...call, result };

  // The first step of the clamp picks between the value and the inner bound. An operand is
  // redundant if that step always picks the other one. An unknown operand is tried as the infinity
  // that is most likely to be picked. The opposite infinity means no bound, which is not a fault.
  const open = noBound[innerSide];
  const pick = innerSide === "max" ? Math.min : Math.max;
  const alwaysLoses = ({ constant = -open }: Operand, to: Operand): boolean =>
    constant !== open &&
    to.constant !== undefined &&
    Object.is(pick(constant, to.constant), to.constant);
  const bound = call[innerSide];
  if (alwaysLoses(bound, value)) return { ...call, redundant: bound };
  return alwaysLoses(value, bound) ? { ...call, redundant: value } : undefined;
}
