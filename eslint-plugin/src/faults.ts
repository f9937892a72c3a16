// What a clamp's constants prove to be wrong with it.

import type { SourceCode } from "eslint";
import type { Node } from "estree";
import { type Formula, minWins, noBound, type Side } from "./clamp.ts";
import { constantOf, numberOf } from "./constants.ts";
import { definesMathClamp, isOurExport, nameOf } from "./names.ts";
import { readNestedCalls } from "./nested-calls.ts";

export interface Operand {
  /** Missing for an argument that was left out. */
  node: Node | undefined;
  constant: number | undefined;
}

interface Call extends Record<"value" | Side, Operand> {
  formula: Formula;
  innerSide: Side;
  /** Missing for a call of `Math.clamp` or of our `clamp`. */
  inner?: Node;
}

/** Either `result` is all that the call can give, NaN aside, or the `idle` operand never matters. */
export interface Fault extends Call {
  result?: number;
  idle?: Operand;
}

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
  if (name === "Math.clamp" ? definesMathClamp(code) : !isOurExport(name)) return undefined;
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
  // With constants alone, a constant result is the intent.
  if ([value, min, max].every(({ constant }) => constant !== undefined)) return undefined;

  // A clamp never falls as an operand rises, so its two extremes decide.
  const extreme = (unknown: number): number =>
    formula(value.constant ?? unknown, min.constant ?? unknown, max.constant ?? unknown);
  const result = extreme(Infinity);
  if (Object.is(result, extreme(-Infinity))) return { ...call, result };

  const open = noBound[innerSide];
  const pick = innerSide === "max" ? Math.min : Math.max;
  const alwaysLoses = ({ constant = -open }: Operand, to: Operand): boolean =>
    constant !== open &&
    to.constant !== undefined &&
    Object.is(pick(constant, to.constant), to.constant);
  const bound = call[innerSide];
  if (alwaysLoses(bound, value)) return { ...call, idle: bound };
  return alwaysLoses(value, bound) ? { ...call, idle: value } : undefined;
}
