// TypeScript makes this library's declarations from its JavaScript.
const clamp = require("math-clamp/implementation");
const getPolyfill = require("math-clamp/polyfill");
const shim = require("math-clamp/shim");

module.exports = { clamp, getPolyfill, shim };
