// Calls the es-shim API's two helpers with `new`, which returns what a plain call does.

const assert = require("node:assert/strict");
const clamp = require("math-clamp/implementation");
const getPolyfill = require("math-clamp/polyfill");
const shim = require("math-clamp/shim");

assert.equal(new getPolyfill(), clamp);
assert.equal(new shim(), clamp);
assert.equal(Math.clamp, clamp);
