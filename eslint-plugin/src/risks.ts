// What would change if a clamp became a call of `Math.clamp`. With no risk, the rewrite is exact.

import type { SourceCode } from "eslint";
import type { Node } from "estree";
import { type Clamp, minWins, optionalPartOf } from "./clamp.ts";
import { numberOf } from "./constants.ts";
import { canSwap, type Effect, effectOf } from "./effects.ts";
import { isWide, kindOf } from "./kinds.ts";
import { precedes, quote } from "./syntax.ts";
import { refusesUnusedNames } from "./types.ts";
import { variableOf } from "./variables.ts";

function typeRisks(code: SourceCode, clamp: Clamp): string[] {
  const doubtful = (["value", "min", "max"] as const).flatMap((role) => {
    const optional = role === "value" ? undefined : optionalPartOf(code, clamp[role], role);
    const operand = optional ?? clamp[role];
    const kind = kindOf(code, operand);
    const isSafe =
      kind === "number" ||
      (kind === "number or nullish" && optional) ||
      // Math.min throws a TypeError for a BigInt too, but a comparison takes one.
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

/** Both formulas depend only on how their operands are ordered, so a few samples settle it. */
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

function keepsEffects(code: SourceCode, { value, min, max, inner, target }: Clamp): boolean {
  const effect = (node: Node): Effect => effectOf(code, node);
  // A comparison evaluates an operand twice, or not at all.
  if (!inner) return [value, min, max, target].every((it) => !it || effect(it) !== "acts");

  const staysRight = (a: Node, b: Node): boolean => precedes(a, b) || canSwap(effect(a), effect(b));
  // The inner call throws for a BigInt before a later operand can act.
  const last = [min, max].find((bound) => precedes(inner, bound));
  const mayThrowEarly = [value, min, max].some(
    (it) => it !== last && kindOf(code, it) === "number or bigint",
  );
  if (last && mayThrowEarly && effect(last) === "acts") return false;
  return staysRight(value, min) && staysRight(value, max) && staysRight(min, max);
}

/** What could stop the code from compiling. */
function compileRisks(code: SourceCode, { node, value, min, max, inner }: Clamp): string[] {
  if (!inner) {
    // A comparison's result has its operands' types.
    const isNumber = [value, min, max].some((operand) => isWide(code, operand));
    return isNumber ? [] : ["have the type `number`, which may be wider than the present type"];
  }
  const aliases = [node, inner].flatMap((call) =>
    call.type === "CallExpression" && variableOf(code, call.callee)
      ? [quote(code, call.callee)]
      : [],
  );
  return aliases.length > 0 && refusesUnusedNames(code)
    ? [`perhaps leave ${aliases.join(" or ")} unused`]
    : [];
}

/** Lists the risks, with the most serious first. Each completes the sentence "Math.clamp would …". */
export function risksOf(code: SourceCode, clamp: Clamp): string[] {
  const atRunTime = [
    ...typeRisks(code, clamp),
    ...numberRisks(code, clamp),
    ...(keepsEffects(code, clamp)
      ? []
      : ["evaluate each operand once, in the order value, min, max"]),
  ];
  return atRunTime.length > 0 ? atRunTime : compileRisks(code, clamp);
}
