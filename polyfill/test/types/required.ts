/* eslint-disable @typescript-eslint/no-require-imports -- This is how CommonJS loads the entries. */
import "math-clamp/dist/math-clamp.es5.js";
import callable = require("math-clamp");
import implementation = require("math-clamp/implementation");
import getPolyfill = require("math-clamp/polyfill");
import shim = require("math-clamp/shim");

export const clamps: (typeof implementation)[] = [
  Math.clamp,
  callable,
  callable.clamp,
  getPolyfill(),
  shim(),
];
// @ts-expect-error A bound must not be a string.
callable(15, "0", 10);
