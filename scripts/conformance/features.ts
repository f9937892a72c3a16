/** For each test262 feature that our suite names, an ES5 expression that is true if it works. */
export const featureChecks: Record<string, string> = {
  "Math.clamp": `typeof Math.clamp === "function"`,
  BigInt: `typeof BigInt(1) === "bigint"`,
  Symbol: `typeof Symbol() === "symbol"`,
  Proxy: `new Proxy({}, { get: function () { return true; } }).anything`,
  "Object.is": `Object.is(NaN, NaN)`,
  "Reflect.construct": `Reflect.construct(Object, [], function () {})`,
  "cross-realm": `$262.createRealm().global.Math !== Math`,
  IsHTMLDDA: `typeof $262.IsHTMLDDA === "undefined" && $262.IsHTMLDDA !== undefined`,
};

/** Similar checks for abilities that no test names, but that change how the runner works. */
export const abilityChecks: Record<string, string> = {
  "$262.evalScript": `($262.evalScript('"use strict"; var declared = true;'), declared)`,
  ES2015: `Function("const f = (a = true) => { let b = a; return b; }; return f();")()`,
};
