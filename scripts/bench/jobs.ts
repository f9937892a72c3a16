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
  /** What is called, if not `Math.clamp`. */
  title?: string;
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

const orderedNames = "{ clampMagnitude, max as greatest, median, min as least, range }";

// Engines compile a function for all that it has seen, wherever in the program that was.
const useOtherTypes = `for (let i = 0; i < 5000; i++) {
  for (const [make, order] of [[BigInt], [(n) => new Date(n)], [String], [(rank) => ({ rank }), compare]]) {
    const [a, b, c] = [1, 2, i % 4].map((n) => make(n));
    globalThis.kept = [range({ min: a, max: b }, order).clamp(c), median(a, b, c, order),
      least([a, b, c], order), greatest([a, b, c], order), clampMagnitude(BigInt(i), 9n)];
  }
}`;

const orderedSubjects = (call: string, prepare?: string): Subject[] =>
  Object.entries({
    import: `import ${orderedNames} from "math-clamp/ordered"`,
    require: `const ${orderedNames.replaceAll(" as", ":")} = require("math-clamp/ordered")`,
    "after other types": `import ${orderedNames} from "math-clamp/ordered"; ${useOtherTypes}`,
  }).map(([name, imports]) => ({ name, imports, call, prepare }));

const idiom = "Math.min(Math.max(x, min), max)";
const ranges = orderedSubjects("prepared.clamp(x)", "range({ min, max })");
const peer = (name: string, exported: string, call: string): Subject => ({
  name,
  imports: `import { ${exported} as it } from "${name}"`,
  call,
});

// prettier-ignore
const orderedJobs: [title: string, Workload[], byHand: string, Subject[]][] = [
  ["a range's clamp", ["inside", "thirds"], idiom, ranges],
  ["clampMagnitude", ["inside", "signed"], "Math.min(Math.max(x, -max), max)", orderedSubjects("clampMagnitude(x, max)")],
  ["median", ["inside", "thirds"], "Math.max(Math.min(min, x), Math.min(Math.max(min, x), max))", orderedSubjects("median(min, x, max)")],
  ["min", ["lists"], "leastOf(x)", [...orderedSubjects("least(x)"), peer("d3-array", "min", "it(x)")]],
  ["max", ["lists"], "greatestOf(x)", [...orderedSubjects("greatest(x)"), peer("d3-array", "max", "it(x)")]],
  ["a range's clamp", ["BigInts"], "x < min ? min : x > max ? max : x", ranges],
  ["a range's clamp", ["Dates"], "x.getTime() < min.getTime() ? min : x.getTime() > max.getTime() ? max : x",
    [...ranges, peer("date-fns", "clamp", "it(x, { start: min, end: max })")]],
  ["a new range with compare", ["objects"], "compare(x, min) < 0 ? min : compare(x, max) > 0 ? max : x",
    orderedSubjects("range({ min, max }, compare).clamp(x)")],
];

/** What any expression may use. */
export const helpers = `
const compare = (a, b) => a.rank - b.rank;
function leastOf(list) {
  let least = list[0];
  for (let i = 1; i < list.length; i++) if (list[i] < least) least = list[i];
  return least;
}
function greatestOf(list) {
  let greatest = list[0];
  for (let i = 1; i < list.length; i++) if (list[i] > greatest) greatest = list[i];
  return greatest;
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
  ...orderedJobs.flatMap(([title, workloads, byHand, subjects]) =>
    workloads.map((workload): Job => ({ group: "ordered", title, workload, byHand, subjects })),
  ),
];
