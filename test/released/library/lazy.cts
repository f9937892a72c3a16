/* eslint-disable @typescript-eslint/explicit-module-boundary-types -- The types must be inferred. */
export const loadClamp = async () => (await import("math-clamp/implementation")).default;
export const loadPolyfill = async () => (await import("math-clamp/polyfill")).default;
export const loadShim = async () => (await import("math-clamp/shim")).default;
