import { clamp } from "math-clamp";
import getPolyfill from "math-clamp/polyfill";
import shim from "math-clamp/shim";

export const functions = { clamp, getPolyfill, shim };
export const results = [getPolyfill(), shim()];
