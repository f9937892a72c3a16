import { readOwnPolyfill } from "../conformance/polyfills.ts";
import { bundle } from "./size.ts";

export interface Subject {
  name: string;
  /** A classic script that runs first. */
  setup?: string;
  /** An expression in `min` and `max`, evaluated once for each batch, that becomes `prepared`. */
  prepare?: string;
  /** An expression in `x`, `min`, `max` and `prepared`. */
  call: string;
}

export const peerImports = {
  "core-js": `export { default as clamp } from "core-js/full/math/clamp"`,
  lodash: `export { default as clamp } from "lodash/clamp"`,
  "es-toolkit": `export { clamp } from "es-toolkit"`,
};

const imported = (name: string, module: string): string =>
  `${bundle(module, { format: "iife", globalName: "exported" })}\nconst { ${name} } = exported;`;

/** The idiom that all are compared with, then ours, then on closed workloads the peers. */
export function buildSubjects(): Record<"closed" | "open", Subject[]> {
  const ours = [
    { name: "Math.clamp", setup: readOwnPolyfill().source, call: "Math.clamp(x, min, max)" },
    {
      name: "range",
      setup: imported("range", `export { range } from "math-clamp/ordered"`),
      prepare: "range({ min, max })",
      call: "prepared.clamp(x)",
    },
  ];
  const peers = Object.entries(peerImports).map(([name, module]) => ({
    name,
    setup: imported("clamp", module),
    call: `${name === "core-js" ? "Math.clamp" : "clamp"}(x, min, max)`,
  }));
  const idiom = (call: string): Subject => ({ name: "idiom", call });
  return {
    closed: [idiom("Math.min(Math.max(x, min), max)"), ...ours, ...peers],
    open: [idiom("Math.min(Math.max(x, min ?? -Infinity), max ?? Infinity)"), ...ours],
  };
}
