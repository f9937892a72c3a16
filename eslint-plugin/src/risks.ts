// Lists the ways in which the code could behave differently if a hand-written clamp became a call
// of `Math.clamp`. A rewrite that has no such risk is called exact.

import type { SourceCode } from "eslint";
import type { Node } from "estree";
import { type Clamp, minWins, optionalPartOf } from "./clamp.ts";
import { numberOf } from "./constants.ts";
import { canSwap, type Effect, effectOf } from "./effects.ts";
import { kindOf } from "./kinds.ts";
import { precedes, quote } from "./syntax.ts";

/** Lists the risks that come from operands that may not be Numbers. */
function typeRisks(code: SourceCode, clamp: Clamp): string[] {
  const doubtful = (["value", "min", "max"] as const).flatMap((role) => {
    const optional = role === "value" ? undefined : optionalPartOf(code, clamp[role], role);
    const operand = optional ?? clamp[role];
    const kind = kindOf(code, operand);
    const isSafe =
      kind === "number" ||
      (kind === "number or nullish" && optional) ||
      // A clamp has `inner` if it is written as nested calls of Math.min and Math.max. Those two
      // throw a TypeError for a BigInt, as Math.clamp does. A clamp that is written with `<` and
      // `>` accepts a BigInt, so there the rewrite would add an error.
      (kind === "number or bigint" && clamp.inner);
    return isSafe ? [] : [{ operand, couldOpen: role !== "value" && !optional }];
  });
  if (doubtful.length === 0) return [];
  const names = doubtful.map(({ operand }) => quote(code, operand)).join(" or ");
  const opens = doubtful.some(({ couldOpen }) => couldOpen);
  return [
    `throw if ${names} is not a Number`,
    ...(opens ? ["treat a null or undefined bound as no bound"] : []),
  ];
}

/** The ways in which a result on Numbers can change, with the most serious first. */
const numberChanges = {
  reversed: "return the lower bound if the bounds are reversed",
  nan: "return NaN if any operand is NaN",
  zeros: "treat -0 as less than +0",
};

/**
 * Compares the clamp's results with those of `Math.clamp` on Numbers. Both depend only on how the
 * operands are ordered, so trying a few sample values for each unknown operand is enough.
 */
function numberRisks(code: SourceCode, { value, min, max, formula }: Clamp): string[] {
  const constants = [value, min, max].map((operand) => numberOf(code, operand));
  const samples = [NaN, -Infinity, -0, 0, Infinity, ...constants.filter((it) => it !== undefined)];
  const [values = [], mins = [], maxes = []] = constants.map((it) =>
    it === undefined ? samples : [it],
  );
  const risks = new Set<string>();
  for (const x of values) {
    for (const low of mins) {
      for (const high of maxes) {
        const [before, after] = [formula(x, low, high), minWins(x, low, high)];
        if (Object.is(before, after)) continue;
        if (Number.isNaN(after)) risks.add(numberChanges.nan);
        else if (Object.is(Math.min(low, high), low)) risks.add(numberChanges.zeros);
        else risks.add(numberChanges.reversed);
      }
    }
  }
  return Object.values(numberChanges).filter((risk) => risks.has(risk));
}

/**
 * Whether the rewrite keeps the operands' side effects. The new call evaluates each operand exactly
 * once, in the order value, min, max.
 */
function keepsEffects(code: SourceCode, { value, min, max, inner, target }: Clamp): boolean {
  const effect = (node: Node): Effect => effectOf(code, node);
  // A clamp made of comparisons may evaluate an operand several times, or not at all.
  if (!inner) return [value, min, max, target].every((it) => !it || effect(it) !== "side effect");

  const hasSafeOrder = (a: Node, b: Node): boolean =>
    precedes(a, b) || canSwap(effect(a), effect(b));
  // If the inner call throws for a BigInt, a bound that is written after it is never evaluated. The
  // rewrite would run that bound's side effects before it throws.
  const last = [min, max].find((bound) => precedes(inner, bound));
  const mayThrowEarly = [value, min, max].some(
    (it) => it !== last && kindOf(code, it) === "number or bigint",
  );
  if (last && mayThrowEarly && effect(last) === "side effect") return false;
  return hasSafeOrder(value, min) && hasSafeOrder(value, max) && hasSafeOrder(min, max);
}

/** Lists the risks, with the most serious first. Each text completes "Math.clamp would …". */
export const risksOf = (code: SourceCode, clamp: Clamp): string[] => [
  ...typeRisks(code, clamp),
  ...numberRisks(code, clamp),
  ...(keepsEffects(code, clamp)
    ? []
    : ["evaluate each operand once, in the order value, min, max"]),
];
