// This compiles only if `import` and `require` lead to the same declaration of each function.
export * from "./commonjs.cjs";
export * from "./esm.mjs";
