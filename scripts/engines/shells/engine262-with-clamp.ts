// Starts engine262's own command line, after adding Math.clamp to every realm as a true built-in.
// The function follows spec/math.clamp.emu step by step, and shares no code with the polyfill.

import engine262, { type Value as LanguageValue } from "@engine262/engine262";

const {
  CreateBuiltinFunction,
  CreateMethodProperty,
  F,
  ManagedRealm,
  NumberValue,
  SameValue,
  Throw,
  Value,
} = engine262;

const isZero = (x: LanguageValue, zero: number): boolean => SameValue(x, F(zero)) === Value.true;

function Math_clamp([
  value = Value.undefined,
  min = Value.undefined,
  max = Value.undefined,
]: LanguageValue[]): unknown {
  // Step 1
  if (!(value instanceof NumberValue)) return Throw("TypeError", "Raw", "value is not a Number");
  // Steps 2 and 3
  if (min === Value.undefined || min === Value.null) min = F(-Infinity);
  if (!(min instanceof NumberValue)) return Throw("TypeError", "Raw", "min is not a Number");
  // Steps 4 and 5
  if (max === Value.undefined || max === Value.null) max = F(Infinity);
  if (!(max instanceof NumberValue)) return Throw("TypeError", "Raw", "max is not a Number");
  // Step 6
  if (value.isNaN() || min.isNaN() || max.isNaN()) return F(NaN);
  // Steps 7 and 8
  let result = value;
  if (isZero(result, +0) && isZero(max, -0)) result = F(-0);
  if (NumberValue.lessThan(max, result) === Value.true) result = max;
  // Steps 9 and 10
  if (isZero(result, -0) && isZero(min, +0)) result = F(+0);
  if (NumberValue.lessThan(result, min) === Value.true) result = min;
  // Step 11
  return result;
}

engine262.ManagedRealm = class extends ManagedRealm {
  constructor(hostDefined: object) {
    super(hostDefined);
    this.scope(() => {
      const name = Value("clamp");
      const clamp = CreateBuiltinFunction(Math_clamp, 3, name, [], this);
      CreateMethodProperty(this.Intrinsics["%Math%"], name, clamp);
    });
  }
};

void import("@engine262/engine262/bin/engine262.js");
