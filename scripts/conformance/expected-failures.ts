/** What our scripts cannot achieve on an engine. These never excuse a native function. */
export interface ExpectedFailure {
  engine: string;
  file: string;
  /** A failure with any other message still counts. */
  message: RegExp;
  reason: string;
}

const constructible = {
  file: "new-throws.js",
  message: /no exception/,
  reason: "every function written in ES5 syntax is a constructor",
};
const hasPrototype = {
  file: "own-properties.js",
  message: /no own prototype/,
  reason: "the engine gives the function a prototype property that cannot be deleted",
};
const locked = (property: string): Omit<ExpectedFailure, "engine"> => ({
  file: `${property}.js`,
  message: /configurable/,
  reason: `the engine does not make a function's ${property} configurable`,
});

export const expectedFailures: ExpectedFailure[] = [
  { engine: "hermes", ...hasPrototype },
  { engine: "duktape", ...constructible },
  { engine: "duktape", ...hasPrototype },
  { engine: "mujs", ...constructible },
  { engine: "mujs", ...hasPrototype },
  { engine: "mujs", ...locked("length") },
  {
    engine: "mujs",
    file: "name.js",
    message: /own property/,
    reason: "the engine's functions have no name",
  },
  { engine: "rhino", ...constructible },
  { engine: "rhino", ...hasPrototype },
  { engine: "rhino", ...locked("length") },
  { engine: "rhino", ...locked("name") },
];
