/**
 * A test that our polyfill cannot pass on some engine. The exception applies only to our own
 * scripts, and never to another polyfill or to a native function.
 */
export interface ExpectedFailure {
  engine: string;
  file: string;
  /** A failure with any other message still counts as a failure. */
  message: RegExp;
  reason: string;
}

const constructible = {
  file: "new-throws.js",
  message: /no exception/,
  reason:
    "an ES5 function is a constructor, and on this engine every workaround gives the wrong length",
};
const extraProperty = {
  file: "own-properties.js",
  message: /no own (prototype|caller)/,
  reason: "the engine gives the function a prototype or caller property that cannot be deleted",
};
const locked = (property: string): Omit<ExpectedFailure, "engine"> => ({
  file: `${property}.js`,
  message: /configurable/,
  reason: `the engine does not make a function's ${property} configurable`,
});

export const expectedFailures: ExpectedFailure[] = [
  { engine: "hermes", ...extraProperty },
  { engine: "duktape", ...extraProperty },
  { engine: "mujs", ...constructible },
  { engine: "mujs", ...extraProperty },
  { engine: "mujs", ...locked("length") },
  {
    engine: "mujs",
    file: "name.js",
    message: /own property/,
    reason: "the engine's functions have no name",
  },
  { engine: "rhino", ...constructible },
  { engine: "rhino", ...extraProperty },
  { engine: "rhino", ...locked("length") },
  { engine: "rhino", ...locked("name") },
];
