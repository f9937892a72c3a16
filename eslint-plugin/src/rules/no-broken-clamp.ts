// Reports a clamp whose constants prove that it has only one result, or that an operand never
// matters. A typical case is `Math.min(0, Math.max(255, x))`, which has its bounds swapped.

import type { Rule, SourceCode } from "eslint";
import type { Node } from "estree";
import { labelOf, namesBound } from "../bound-names.ts";
import { type Fault, faultOf, type Operand } from "../faults.ts";
import { guardsSetting, hasPairOfBounds, usesNamedConstant } from "../guarded-setting.ts";
import { isSafeToEdit } from "../safe-files.ts";
import { asArgument, quote } from "../syntax.ts";

const show = (number?: number): string => (Object.is(number, -0) ? "-0" : String(number));

function explain(
  code: SourceCode,
  fault: Fault,
): { messageId: string; data: Record<string, string> } {
  const { value, min, max, result, redundant, inner, innerSide } = fault;
  const text = ({ node }: Operand): string => (node ? quote(code, node) : "none");
  const nan = [value, min, max].find(({ constant }) => Number.isNaN(constant));
  if (nan) return { messageId: "nan", data: { operand: text(nan) } };

  if (!inner && value.constant !== undefined) {
    const symptom = redundant
      ? `${text(redundant)} never matters`
      : `This always gives ${show(result)}`;
    return { messageId: "argumentOrder", data: { symptom, value: text(value) } };
  }
  if (redundant) {
    const winner = redundant === value ? fault[innerSide] : value;
    return { messageId: "idle", data: { idle: text(redundant), winner: text(winner) } };
  }
  return { messageId: "noRoom", data: { result: show(result), min: text(min), max: text(max) } };
}

/**
 * Suggests the operands in their right order. The author's intent is clear only if there is one
 * unknown operand, which must be the value, and two different finite constants for the bounds.
 */
function suggest(code: SourceCode, fault: Fault): Rule.SuggestionReportDescriptor[] {
  const { value, min, max } = fault;
  const places = [value, min, max];
  const unknown = places.find(({ constant }) => constant === undefined);
  const [low, high] = places
    .filter(({ constant }) => Number.isFinite(constant))
    .sort((a, b) => Number(a.constant) - Number(b.constant));
  if (!unknown || !low || !high || low.constant === high.constant) return [];

  const nodes = [unknown, low, high].map(({ node }) => node as Node);
  // A named constant that has no effect may be a setting that lies outside its bound. The constant
  // is then the real value, and the suggestion would wrongly turn it into a bound.
  const redundant = fault.inner && fault.redundant?.node;
  const mayBeSetting =
    redundant && usesNamedConstant(code, redundant) && !namesBound(labelOf(code, redundant));
  if (mayBeSetting && !hasPairOfBounds(code, nodes)) return [];

  const [valueText = "", minText = "", maxText = ""] = nodes.map((node) => quote(code, node));
  return [
    {
      messageId: "rearrange",
      data: { value: valueText, min: minText, max: maxText },
      fix: (fixer) =>
        nodes.map((node, index) =>
          fixer.replaceText(places[index]?.node as Node, asArgument(code, node)),
        ),
    },
  ];
}

export const noBrokenClamp: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow a clamp whose constants prove that it is wrong" },
    hasSuggestions: true,
    schema: [],
    messages: {
      nan: "This always gives NaN, because {{operand}} is NaN.",
      noRoom:
        "This always gives {{result}}, because its lower bound ({{min}}) is not below its upper bound ({{max}}).",
      idle: "{{idle}} never matters, because {{winner}} always wins over it.",
      argumentOrder:
        "{{symptom}}. The order of the arguments is (value, min, max), so the constant {{value}} is the value being clamped.",
      rearrange: "Keep {{value}} between {{min}} and {{max}}.",
    },
  },
  create: (context) => ({
    CallExpression(node): void {
      const code = context.sourceCode;
      const fault = faultOf(code, node);
      if (!fault || guardsSetting(code, node)) return;
      const suggestions = isSafeToEdit(context) ? suggest(code, fault) : [];
      context.report({ node, ...explain(code, fault), suggest: suggestions });
    },
  }),
};
