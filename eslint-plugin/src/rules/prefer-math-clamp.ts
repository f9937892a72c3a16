// Reports a hand-written clamp, and suggests a call of `Math.clamp` or of math-clamp's `clamp`. There
// is no autofix, because types can be untrue and any function can be sent elsewhere as text.

import type { Rule, SourceCode } from "eslint";
import type { Node } from "estree";
import { globalCallee, importedCallee } from "../callee.ts";
import { type Clamp, noBound, optionalPartOf, type Side } from "../clamp.ts";
import { readComparisons } from "../comparisons.ts";
import { numberOf } from "../constants.ts";
import { faultOf } from "../faults.ts";
import { kindOf } from "../kinds.ts";
import { readNestedCalls } from "../nested-calls.ts";
import { risksOf } from "../risks.ts";
import { isSafeToEdit } from "../safe-files.ts";
import { semicolonAfter } from "../style.ts";
import { asArgument, parentOf } from "../syntax.ts";

/** Reads nested `Math.min` and `Math.max`, unless the clamp is broken or its value is unclear. */
function readReportableCalls(code: SourceCode, node: Node): Clamp | undefined {
  const clamp = readNestedCalls(code, node);
  if (!clamp?.hasClearValue) return undefined;
  // When three calls are nested, the middle call belongs to two clamps. If either of them is
  // broken, neither is reported, because a rewrite would hide the mistake.
  const isBroken =
    faultOf(code, node) ??
    faultOf(code, clamp.inner) ??
    faultOf(code, parentOf(node) as Node)?.inner === node;
  return isBroken ? undefined : clamp;
}

/** Reads a clamp made of comparisons, unless it is not on Numbers or its bounds leave no room. */
function readReportableComparisons(code: SourceCode, node: Node): Clamp | undefined {
  const clamp = readComparisons(code, node);
  if (!clamp) return undefined;
  const { value, min, max } = clamp;
  // BigInts, strings and Dates can be compared, but not passed to Math.clamp.
  if ([value, min, max].some((operand) => kindOf(code, operand) === "no number")) return undefined;
  const [low = -Infinity, high = Infinity] = [min, max].map((bound) => numberOf(code, bound));
  return low < high ? clamp : undefined;
}

/**
 * Returns the node to pass as a bound. Returns undefined if the bound is an infinity that limits
 * nothing and is written out, such as `Infinity` or `Number.POSITIVE_INFINITY` for `max`.
 */
function boundToPass(code: SourceCode, bound: Node, side: Side): Node | undefined {
  const isSpeltOut = /^([-+]?Infinity|Number\.\w+)$/.test(code.getText(bound));
  if (isSpeltOut && numberOf(code, bound) === noBound[side]) return undefined;
  return optionalPartOf(code, bound, side) ?? bound;
}

/** Returns the code that replaces the clamp, or undefined if a comment would be lost. */
function rewrite(code: SourceCode, clamp: Clamp, callee: string): string | undefined {
  const { node, value, target } = clamp;
  const [min, max] = (["min", "max"] as const).map((side) => boundToPass(code, clamp[side], side));
  const kept = [value, min, max, target].flatMap((it) => (it ? code.getCommentsInside(it) : []));
  if (code.getCommentsInside(node).some((comment) => !kept.includes(comment))) return undefined;

  const passed = max ? [value, min, max] : [value, min];
  const call = `${callee}(${passed.map((it) => (it ? asArgument(code, it) : "null")).join(", ")})`;
  // In code like `return(x < 0) ? …`, the call needs a space to separate it from the keyword.
  const touchesKeyword = /\w/.test(code.text.charAt((node.range?.[0] ?? 0) - 1));
  if (!target) return (touchesKeyword ? " " : "") + call;
  return `${code.getText(target)} = ${call}${semicolonAfter(code, node)}`;
}

const list = new Intl.ListFormat("en");

export const preferMathClamp: Rule.RuleModule = {
  meta: {
    type: "suggestion",
    docs: { description: "Prefer Math.clamp to a clamp written by hand" },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: { import: { type: "boolean" }, installed: { type: "boolean" } },
        additionalProperties: false,
      },
    ],
    messages: {
      exact: "This clamp is written by hand. Use {{callee}} instead.",
      inexact: "This clamp is written by hand. Using {{callee}} would {{mainRisk}}.",
      use: "Use {{callee}}.",
      useDespiteRisks: "Use {{callee}}, which would {{risks}}.",
    },
  },
  create(context) {
    const code = context.sourceCode;
    const imports: boolean = context.options[0]?.import ?? false;

    function report(clamp: Clamp | undefined): void {
      if (!clamp) return;
      const { node } = clamp;
      const callee = (imports ? importedCallee : globalCallee)(context, node);
      const text = isSafeToEdit(context) && callee.name && rewrite(code, clamp, callee.name);
      const fix: Rule.ReportFixer = (fixer) =>
        text ? [callee.addImport?.(fixer) ?? [], fixer.replaceText(node, text)].flat() : null;
      // The risks are in order of seriousness, and the message names only the first.
      const risks = [callee.firstRisk ?? [], risksOf(code, clamp), callee.lastRisk ?? []].flat();
      const data = {
        callee: imports ? "math-clamp's `clamp`" : "`Math.clamp`",
        mainRisk: risks[0] ?? "",
        risks: list.format(risks),
      };
      const [messageId, suggestion] = risks[0] ? ["inexact", "useDespiteRisks"] : ["exact", "use"];
      context.report({ node, messageId, data, suggest: [{ messageId: suggestion, data, fix }] });
    }

    return {
      CallExpression: (node) => report(readReportableCalls(code, node)),
      "ConditionalExpression, IfStatement": (node: Node) =>
        report(readReportableComparisons(code, node)),
    };
  },
};
