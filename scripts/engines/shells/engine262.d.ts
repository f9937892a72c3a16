// engine262 ships no types, so this file declares the parts of it that we use.

declare module "@engine262/engine262" {
  export type Value = object;

  class NumberValue {
    static lessThan(x: NumberValue, y: NumberValue): Value;
    isNaN(): boolean;
  }
  class ManagedRealm {
    constructor(hostDefined: object);
    Intrinsics: { "%Math%": Value };
    scope(action: () => void): void;
  }
  const engine262: {
    Value: ((text: string) => Value) & Record<"undefined" | "null" | "true", Value>;
    NumberValue: typeof NumberValue;
    ManagedRealm: typeof ManagedRealm;
    F(x: number): NumberValue;
    SameValue(x: Value, y: Value): Value;
    Throw(type: string, template: "Raw", message: string): unknown;
    CreateBuiltinFunction(
      steps: (args: Value[]) => unknown,
      length: number,
      name: Value,
      slots: string[],
      realm: ManagedRealm,
    ): Value;
    CreateMethodProperty(object: Value, key: Value, value: Value): unknown;
  };
  export default engine262;
}

declare module "@engine262/engine262/bin/engine262.js";
