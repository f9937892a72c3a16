import "math-clamp/auto";
import defaultExport, { clamp } from "math-clamp";
import implementation from "math-clamp/implementation";
import ordered, { type Range, range } from "math-clamp/ordered";
import getPolyfill from "math-clamp/polyfill";
import shim from "math-clamp/shim";

export const clamps: (typeof clamp)[] = [
  ...[Math.clamp, defaultExport, implementation, getPolyfill(), shim()],
];
export const ranges: Range<number>[] = [range({ min: 0 }), ordered.range({ min: 0 })];
