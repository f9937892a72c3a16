/* eslint-disable @typescript-eslint/no-require-imports -- esModuleInterop is off in one test. */
import "math-clamp/dist/math-clamp.min.js";
import "math-clamp/dist/math-clamp.es5.js";
import callable = require("math-clamp");
import implementation = require("math-clamp/implementation");
import getPolyfill = require("math-clamp/polyfill");
import shim = require("math-clamp/shim");
import { clamp } from "math-clamp";
import { type Bounds, type Compare, max, min, type Range, range } from "math-clamp/ordered";

type Clamp = (value: number, min?: number | null, max?: number | null) => number;
export const clamps: Clamp[] = [
  ...[Math.clamp, clamp, callable, callable.clamp, callable.default],
  ...[implementation, getPolyfill(), shim()],
];

const bounds: Bounds<string[]> = { min: null, max: ["a"] };
const byLength: Compare<string[]> = (a, b) => a.length - b.length;
export const lists: Range<string[]> = range(bounds, byLength);
export const shortest: string[] = min([["a"], []], byLength);

type Size = 8 | 16 | 32;
declare const sizes: Size[];
export const largest: Size = max<Size>(sizes);
