export { default as clamp } from "math-clamp/implementation";
export { default as getPolyfill } from "math-clamp/polyfill";
export { default as shim } from "math-clamp/shim";
