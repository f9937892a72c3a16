// Lists what the benchmark measures. A job runs several implementations (the subjects) on one set
// of inputs (the workload), and compares each of them with equivalent hand-written code.

import { readOwnPolyfill } from "../conformance/polyfills.ts";
import type { Workload } from "./workloads.ts";

export interface Subject {
  name: string;
  /** The source of a classic script that runs before the benchmark's module. */
  script?: string;
  /** Statements for the top of the benchmark's module, which is then bundled and minified. */
  imports?: string;
  /**
   * An expression that may use `min` and `max`. It is evaluated once for each batch of values,
   * outside the timed loop, and its value is available to `call` as `prepared`.
   */
  prepare?: string;
  /** The expression to time. It may use `x`, `min`, `max` and `prepared`. */
  call: string;
}

export interface Job {
  /**
   * "closed" jobs call Math.clamp with both bounds, "open" jobs include calls with a null bound,
   * and "ordered" jobs call the functions of math-clamp/ordered.
   */
  group: "closed" | "open" | "ordered";
  /** The report's name for the function that is timed. Jobs for Math.clamp have no title. */
  title?: string;
  workload: Workload;
  /**
   * The hand-written baseline. Each subject is timed against it, and must give the same results.
   */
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

const orderedNames =
  "{ clampMagnitude, max as greatest, maxBy, median, min as least, minBy, range }";

// Calls each function with types other than Number before the timing starts. Engines optimize a
// function for all the types that it has seen anywhere in the program, so these calls can slow down
// later calls with Numbers.
const withOtherTypes = (calls: string): string => `for (let i = 0; i < 5000; i++) {
  for (const [make, order] of [[BigInt], [(n) => new Date(n)], [String], [(rank) => ({ rank }), compare]]) {
    const [a, b, c] = [1, 2, i % 4].map((n) => make(n));
    globalThis.kept = [${calls}];
  }
}`;
const searchByKey = (name: string): string => `${name}([a, b, c], (it) => it.rank ?? it)`;
const useOtherTypes =
  withOtherTypes(`range({ min: a, max: b }, order).clamp(c), median(a, b, c, order),
  least([a, b, c], order), greatest([a, b, c], order), clampMagnitude(BigInt(i), 9n), ${searchByKey("minBy")}`);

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

/** Returns our `minBy` or `maxBy`, and lodash's. lodash is CommonJS, however it is loaded. */
function searchesByKey(name: string): Subject[] {
  const [imports, call] = [`import ${name} from "lodash/${name}"`, `${name}(x, keyOf).rank`];
  const afterOtherTypes = `${imports}; ${withOtherTypes(searchByKey(name))}`;
  return [
    ...orderedSubjects(call),
    { name: "lodash", imports, call },
    { name: "lodash after other types", imports: afterOtherTypes, call },
  ];
}

// prettier-ignore
const orderedJobs: [title: string, Workload[], byHand: string, Subject[]][] = [
  ["a range's clamp", ["inside", "thirds"], idiom, ranges],
  ["clampMagnitude", ["inside", "signed"], "Math.min(Math.max(x, -max), max)", orderedSubjects("clampMagnitude(x, max)")],
  ["median", ["inside", "thirds"], "Math.max(Math.min(min, x), Math.min(Math.max(min, x), max))", orderedSubjects("median(min, x, max)")],
  ["min", ["lists"], "leastOf(x)", [...orderedSubjects("least(x)"), peer("d3-array", "min", "it(x)")]],
  ["max", ["lists"], "greatestOf(x)", [...orderedSubjects("greatest(x)"), peer("d3-array", "max", "it(x)")]],
  ["minBy", ["rows", "string keys", "ISO keys"], "leastRowOf(x).rank", searchesByKey("minBy")],
  ["minBy", ["Date keys"], "earliestRowOf(x).rank", searchesByKey("minBy")],
  ["maxBy", ["rows"], "greatestRowOf(x).rank", searchesByKey("maxBy")],
  ["minBy with compare", ["rows"], "leastRowOf(x).rank", orderedSubjects("minBy(x, keyOf, subtract).rank")],
  ["a range's clamp", ["BigInts"], "x < min ? min : x > max ? max : x", ranges],
  ["a range's clamp", ["Dates"], "x.getTime() < min.getTime() ? new Date(min.getTime()) : x.getTime() > max.getTime() ? new Date(max.getTime()) : x",
    [...ranges, peer("date-fns", "clamp", "it(x, { start: min, end: max })")]],
  ["a new range with compare", ["objects"], "compare(x, min) < 0 ? min : compare(x, max) > 0 ? max : x",
    orderedSubjects("range({ min, max }, compare).clamp(x)")],
];

/** The source of helper functions that any `call` or `byHand` expression may use. */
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
}
const keyOf = (row) => row.key;
const subtract = (a, b) => a - b;
function leastRowOf(rows) {
  let least = rows[0];
  for (let i = 1; i < rows.length; i++) if (rows[i].key < least.key) least = rows[i];
  return least;
}
function earliestRowOf(rows) {
  let least = rows[0];
  for (let i = 1; i < rows.length; i++) if (rows[i].key.getTime() < least.key.getTime()) least = rows[i];
  return least;
}
function greatestRowOf(rows) {
  let greatest = rows[0];
  for (let i = 1; i < rows.length; i++) if (rows[i].key > greatest.key) greatest = rows[i];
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
