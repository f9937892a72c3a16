// Makes mutants, which are copies of the polyfill's source with one small change each. Some come
// from the mutation testing tool Stryker, and the others from a list in this file.

import { fromRoot } from "../paths.ts";
import { installSidePackages } from "../side-packages.ts";
import { UserError } from "../user-error.ts";

export interface Mutant {
  /** Describes the change and where it is, for the report. */
  title: string;
  source: string;
}

interface Position {
  line: number;
  column: number;
}

function mutate(source: string, start: number, end: number, replacement: string): Mutant {
  const line = source.slice(0, start).split("\n").length;
  const brief = (code: string): string => code.replace(/\s+/g, " ").replace(/(.{50}).+/, "$1…");
  return {
    title: `line ${line}: ${brief(source.slice(start, end))} → ${brief(replacement)}`,
    source: source.slice(0, start) + replacement + source.slice(end),
  };
}

export async function strykerMutants(source: string): Promise<Mutant[]> {
  const requireTool = installSidePackages(fromRoot("scripts/mutation/tools"));
  const { Instrumenter } = requireTool("@stryker-mutator/instrumenter");
  // Stryker requires a logger. Every method of this logger does nothing and returns false.
  const silent = new Proxy({}, { get: () => (): boolean => false });
  const { mutants } = await new Instrumenter(silent).instrument(
    [{ name: "implementation.ts", content: source, mutate: true }],
    { plugins: null, excludedMutations: [], ignorers: [] },
  );
  const offset = ({ line, column }: Position): number =>
    source.split("\n", line).reduce((sum, text) => sum + text.length + 1, column);
  return mutants.map(
    (mutant: { location: Record<"start" | "end", Position>; replacement: string }) =>
      mutate(
        source,
        offset(mutant.location.start),
        offset(mutant.location.end),
        mutant.replacement,
      ),
  );
}

const head = "(value: number, min?: number | null, max?: number | null): number =>";

// These are mistakes that other clamp functions make, and that Stryker's mutators cannot produce.
// Each row has a piece of polyfill/src/implementation.ts and the code that replaces it.
const mistakes: [original: string, replacement: string][] = [
  ["mathMin(value, max)", "value > max ? max : value"],
  ["mathMin(value, max)", "value < max ? value : max"],
  ["mathMin(value, max)", "value === max ? value : mathMin(value, max)"],
  ["mathMin(value, max)", "value === max ? max : mathMin(value, max)"],
  ["mathMin(value, max)", "Math.min(value, max)"],
  ["mathMax(value, min)", "value < min ? min : value"],
  ["mathMax(value, min)", "value > min ? value : min"],
  ["mathMax(value, min)", "value === min ? value : mathMax(value, min)"],
  ["mathMax(value, min)", "value === min ? min : mathMax(value, min)"],
  ["mathMax(value, min)", "mathMin(mathMax(value, min), max ?? Infinity)"],
  ["mathMax(value, min)", "mathMax(value, mathMin(min, max ?? min))"],
  [`if (typeof min === "number")`, "if (min)"],
  [`if (typeof max === "number")`, "if (max)"],
  [`checkBound("max", max)`, `value === value && checkBound("max", max)`],
  ["bound === null", "bound == null"],
  ["bound === null", `bound === null || bound === ""`],
  [`typeof bound !== "number"`, `typeof bound !== "number" && !(bound instanceof Number)`],
  [`typeof value !== "number"`, `typeof value !== "number" && !(value instanceof Number)`],
  ["applyBounds(value, min, max)", "applyBounds(value, min ?? -Number.MAX_VALUE, max)"],
  ["applyBounds(value, min, max)", "applyBounds(value, min, max ?? Number.MAX_VALUE)"],
  ["return value;", "return value + 0;"],
  ["return value;", "return Math.fround(value);"],
  ["new IntrinsicTypeError", "new RangeError"],
  ["new IntrinsicTypeError", "new TypeError"],
  [`"null" : typeof argument`, `"null" : String(argument)`],
  [head, "function (value, min, max)"],
  [head, "(value, min = null, max = null) =>"],
  ["(Object(builtIn) as typeof builtIn).clamp", "builtIn.clamp.bind(null)"],
];

export const listedMutants = (source: string): Mutant[] =>
  mistakes.map(([original, replacement]) => {
    const start = source.indexOf(original);
    if (start < 0)
      throw new UserError(
        `The implementation no longer contains "${original}". Update scripts/mutation/mutants.ts.`,
      );
    return mutate(source, start, start + original.length, replacement);
  });
