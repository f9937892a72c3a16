import { readOwnPolyfill } from "../conformance/polyfills.ts";
import type { Workload } from "./workloads.ts";

export interface Subject {
  name: string;
  /** A classic script that runs first. */
  script?: string;
  /** Statements that start the module, which is then bundled and minified. */
  imports?: string;
  /** An expression in `min` and `max`, evaluated once for each batch, that becomes `prepared`. */
  prepare?: string;
  /** An expression in `x`, `min`, `max` and `prepared`. */
  call: string;
}

export interface Job {
  group: "closed" | "open" | "ordered";
  workload: Workload;
  /** The expression that the subjects are compared with, for time and for results. */
  byHand: string;
  subjects: Subject[];
}

const method = "Math.clamp(x, min, max)";
const call = "clamp(x, min, max)";

const ourClamps = (): Subject[] => [
  { name: "script", script: readOwnPolyfill().source, call: method },
  { name: "auto", imports: `import "math-clamp/auto"`, call: method },
  { name: "import", imports: `import { clamp } from "math-clamp"`, call },
  { name: "require", imports: `const clamp = require("math-clamp")`, call },
];

const peerClamps: Subject[] = [
  { name: "core-js", imports: `import "core-js/full/math/clamp"`, call: method },
  { name: "lodash", imports: `import clamp from "lodash/clamp"`, call },
  { name: "es-toolkit", imports: `import { clamp } from "es-toolkit"`, call },
];

const ordered = (name: string, exported: string, expression: string): Subject => ({
  name,
  imports: `import { ${exported} as it } from "math-clamp/ordered"`,
  call: expression,
});

const reusedRange = (kind: string): Subject => ({
  ...ordered(`range on ${kind}`, "range", "prepared.clamp(x)"),
  prepare: "it({ min, max })",
});

const idiom = "Math.min(Math.max(x, min), max)";

// prettier-ignore
const orderedJobs: [Workload, byHand: string, ...Subject[]][] = [
  ["thirds", idiom, reusedRange("Numbers")],
  ["signed", "Math.min(Math.max(x, -max), max)", ordered("clampMagnitude", "clampMagnitude", "it(x, max)")],
  ["thirds", "Math.max(Math.min(min, x), Math.min(Math.max(min, x), max))", ordered("median", "median", "it(min, x, max)")],
  ["BigInts", "x < min ? min : x > max ? max : x", reusedRange("BigInts")],
  ["Dates", "x.getTime() < min.getTime() ? min : x.getTime() > max.getTime() ? max : x", reusedRange("Dates"),
    { name: "date-fns's clamp", imports: `import { clamp } from "date-fns"`, call: "clamp(x, { start: min, end: max })" }],
  ["objects", "compare(x, min) < 0 ? min : compare(x, max) > 0 ? max : x",
    ordered("a new range for each call, with compare", "range", "it({ min, max }, compare).clamp(x)")],
  ["lists", "leastOf(x)", ordered("min of 100 Numbers", "min", "it(x)"),
    { name: "d3-array's min", imports: `import { min as it } from "d3-array"`, call: "it(x)" }],
];

/** What any expression may use. */
export const helpers = `
const compare = (a, b) => a.rank - b.rank;
function leastOf(list) {
  let least = list[0];
  for (let i = 1; i < list.length; i++) if (list[i] < least) least = list[i];
  return least;
}`;

export const listJobs = (): Job[] => [
  ...(["thirds", "inside", "bytes"] as const).map((workload): Job => ({
    group: "closed",
    workload,
    byHand: idiom,
    subjects: [...ourClamps(), ...peerClamps],
  })),
  ...(["null bound", "mixed"] as const).map((workload): Job => ({
    group: "open",
    workload,
    byHand: "Math.min(Math.max(x, min ?? -Infinity), max ?? Infinity)",
    subjects: ourClamps(),
  })),
  ...orderedJobs.map(([workload, byHand, ...subjects]): Job => ({
    group: "ordered",
    workload,
    byHand,
    subjects,
  })),
];
