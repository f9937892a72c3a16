import defaultExport, { clamp } from "math-clamp";
import implementation from "math-clamp/implementation";
import getPolyfill from "math-clamp/polyfill";
import shim from "math-clamp/shim";

export const results: number[] = [
  clamp(15, null, 10),
  defaultExport(15, null, 10),
  implementation(15, null, 10),
  getPolyfill()(15, null, 10),
  shim()(15, null, 10),
];
// @ts-expect-error A bound must not be a string.
clamp(15, "0", 10);
// @ts-expect-error Only math-clamp/auto declares Math.clamp.
Math.clamp(15, 0, 10);
