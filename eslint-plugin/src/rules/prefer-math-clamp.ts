import type { Rule, SourceCode } from "eslint";
import type { Node } from "estree";
import { globalCallee, importedCallee } from "../callee.ts";
import { type Clamp, noBound, optionalPartOf, type Side } from "../clamp.ts";
import { readComparisons } from "../comparisons.ts";
import { numberOf } from "../constants.ts";
import { docsUrl } from "../docs.ts";
import { faultOf } from "../faults.ts";
import { kindOf } from "../kinds.ts";
import { readNestedCalls } from "../nested-calls.ts";
import { risksOf } from "../risks.ts";
import { asArgument, parentOf } from "../syntax.ts";

function soundCalls(code: SourceCode, node: Node): Clamp | undefined {
  const clamp = readNestedCalls(code, node);
  if (!clamp?.hasClearValue) return undefined;
  // Of three nested calls, the middle one belongs to two clamps.
  const isBroken =
    faultOf(code, node) ??
    faultOf(code, clamp.inner) ??
    faultOf(code, parentOf(node) as Node)?.inner === node;
  return isBroken ? undefined : clamp;
}

function soundComparisons(code: SourceCode, node: Node): Clamp | undefined {
  const clamp = readComparisons(code, node);
  if (!clamp) return undefined;
  const { value, min, max } = clamp;
  // BigInts, strings and Dates can be compared, but not passed to Math.clamp.
  if ([value, min, max].some((operand) => kindOf(code, operand) === "no number")) return undefined;
  const [low = -Infinity, high = Infinity] = [min, max].map((bound) => numberOf(code, bound));
  return low < high ? clamp : undefined;
}

/** The bound to pass, or nothing for an infinity that is spelt out. */
function boundToPass(code: SourceCode, bound: Node, side: Side): Node | undefined {
  const isSpeltOut = /^([-+]?Infinity|Number\.\w+)$/.test(code.getText(bound));
  if (isSpeltOut && numberOf(code, bound) === noBound[side]) return undefined;
  return optionalPartOf(code, bound, side) ?? bound;
}

/** The code to put in the clamp's place, unless that would lose a comment. */
function rewrite(code: SourceCode, clamp: Clamp, callee: string): string | undefined {
  const { node, value, target } = clamp;
  const [min, max] = (["min", "max"] as const).map((side) => boundToPass(code, clamp[side], side));
  const kept = [value, min, max, target].flatMap((it) => (it ? code.getCommentsInside(it) : []));
  if (code.getCommentsInside(node).some((comment) => !kept.includes(comment))) return undefined;

  const passed = max ? [value, min, max] : [value, min];
  const call = `${callee}(${passed.map((it) => (it ? asArgument(code, it) : "null")).join(", ")})`;
  // As in `return(x < 0) ? …`.
  const touchesKeyword = /\w/.test(code.text.charAt((node.range?.[0] ?? 0) - 1));
  return (touchesKeyword ? " " : "") + (target ? `${code.getText(target)} = ${call};` : call);
}

const list = new Intl.ListFormat("en");

export const preferMathClamp: Rule.RuleModule = {
  meta: {
    type: "suggestion",
    docs: {
      description: "Prefer Math.clamp to a clamp written by hand",
      recommended: true,
      url: docsUrl("prefer-math-clamp"),
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      { type: "object", properties: { import: { type: "boolean" } }, additionalProperties: false },
    ],
    messages: {
      exact: "This clamp is written by hand. Use {{callee}} instead.",
      inexact: "This clamp is written by hand. Using {{callee}} would {{mainRisk}}.",
      rewrite: "Use {{callee}}, which would {{risks}}.",
    },
  },
  create(context) {
    const code = context.sourceCode;
    const imports: boolean = context.options[0]?.import ?? false;

    function report(clamp: Clamp | undefined): void {
      if (!clamp) return;
      const { node } = clamp;
      const callee = (imports ? importedCallee : globalCallee)(context, node);
      const text = callee && rewrite(code, clamp, callee.name);
      const fix: Rule.ReportFixer = (fixer) =>
        text ? [callee.addImport?.(fixer) ?? [], fixer.replaceText(node, text)].flat() : null;
      // The message names only the first risk. A missing import comes last, because it is the
      // easiest to notice and to fix.
      const risks = risksOf(code, clamp);
      if (callee?.risk) risks[callee.isInAnotherRealm ? "unshift" : "push"](callee.risk);
      const data = {
        callee: imports ? "math-clamp's `clamp`" : "`Math.clamp`",
        mainRisk: risks[0] ?? "",
        risks: list.format(risks),
      };
      context.report(
        risks.length === 0
          ? { node, messageId: "exact", data, fix }
          : { node, messageId: "inexact", data, suggest: [{ messageId: "rewrite", data, fix }] },
      );
    }

    return {
      CallExpression: (node) => report(soundCalls(code, node)),
      "ConditionalExpression, IfStatement": (node: Node) => report(soundComparisons(code, node)),
    };
  },
};
