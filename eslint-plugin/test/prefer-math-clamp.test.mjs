import { RuleTester } from "eslint";
import plugin from "math-clamp/eslint-plugin";
import { exact, onlyReported, suggested, suggestedAs, typed, unit, untyped } from "./support.mjs";

const [strict, loose] = [typed(), typed({ strict: false })];

/** Puts a case's code and outputs into a function with these parameters, under typed linting. */
const given = (parameters, make, code, output, risk, options = strict) => {
  const [before, after] = [code, output].map((body) => `(${parameters}) => { ${body} }`);
  return { ...make(before, after, risk), ...options };
};

/** Makes a case whose code has the clamp `unit` in a function that is sent to another realm. */
const sentAway = (code) =>
  suggested(
    code,
    code.replace(unit, "Math.clamp(+x, 0, 1)"),
    /would be missing if this function is sent/,
  );

/** Makes a case whose code has the clamp `unit` in a function that stays in its own realm. */
const kept = (code) => exact(code, code.replace(unit, "Math.clamp(+x, 0, 1)"));

const namedFunctions = [
  `function work(x) { return ${unit} }`,
  `const work = (x) => ${unit}`,
  `var work = function inner(all) { return all.map((x) => ${unit}) }`,
];

// prettier-ignore
new RuleTester({ settings: { "math-clamp": { installed: true } } }).run("prefer-math-clamp", plugin.rules["prefer-math-clamp"], {
  valid: [
    "Math.max(0, x); Math.max(0, Math.max(1, x)); Math.max(0, Math.min(1, x, y))",
    "Math.max(0, Math.min(1, ...xs))",
    "(Math) => Math.max(0, Math.min(1, x))",
    `import { min, max } from "three/tsl"; max(0, min(1, x))`,
    // Nothing shows which argument is the value, so these may compute the intersection of two
    // ranges and not be clamps at all.
    "Math.max(0, Math.min(a, b)); Math.max(0, Math.min(a.max, b.max))",
    "Math.max(start, Math.min(tHigh, tLow)); Math.max(0, Math.min(maxWidth.value, minX))",
    "Math.min(Math.max(x, left), right); Math.max(0, Math.min(a.value, b.value))",
    // A trailing `.value` alone does not show the value, because a ref or a signal may be a bound.
    ...["width.value", "slider.value", "props.value", "e.target.value", "size.val", "width$.value", "this.width?.value"].map((box) =>
      `Math.max(0, Math.min(x, ${box})); Math.min(Math.max(${box}, x), 9); Math.max(0, Math.min(value, ${box}))`),
    // These clamps are broken, so the rule does not offer to rewrite them.
    "Math.min(0, Math.max(255, +x)); Math.max(1, Math.min(1, +x)); Math.max(NaN, Math.min(1, +x))",
    "Math.max(0, Math.min(1, Math.max(+x, 2)))",
    "Math.min(0, Math.max(255, Math.min(+x, 300)))",
    "x < 9 ? 9 : x > 0 ? 0 : x; if (x < 9) x = 9; else if (x > 0) x = 0;",
    // This code clamps the constant `steps` so that someone can safely change it. As a call of
    // Math.clamp, no-broken-clamp would report it, because MAX_STEPS has no effect today.
    "const steps = 12, MAX_STEPS = 64; Math.max(Math.min(steps, MAX_STEPS), +least)",
    // These only resemble clamps.
    "x < 0 ? 0 : x; x < 0 ? 1 : x > 1 ? 0 : x; x < 0 ? 0 : y > 1 ? 1 : x; x < 0 ? 0 : x < 1 ? 1 : x",
    "if (x < 0) x = 0; else if (x > 1) y = 1;",
    "if (x < 0) x += 0; else if (x > 1) x = 1;",
    "if (x < 0) { x = 0; f(); } else if (x > 1) x = 1;",
    "if (x < 0) x = 0; else if (x > 1) x = 1; else f();",
    "if (x < 0) y = 0; else if (x > 1) y = 1;",
    // These compare BigInts, strings or Dates, which Math.clamp does not accept.
    `x < 0n ? 0n : x > hi ? hi : x; x < -1n ? -1n : x > hi ? hi : x; x < "a" ? "a" : x > hi ? hi : x`,
    { code: "(x: Date, lo: Date, hi: Date) => x < lo ? lo : x > hi ? hi : x", ...strict },
    { code: "<T extends bigint>(x: T, lo: T, hi: T) => x < lo ? lo : x > hi ? hi : x", ...strict },
  ],
  invalid: [
    // These clamps are written as nested calls of Math.min and Math.max.
    exact("Math.max(0, Math.min(1, a / b))", "Math.clamp(a / b, 0, 1)"),
    exact("Math.min(Math.max(Math.round(x), -1), 1)", "Math.clamp(Math.round(x), -1, 1)"),
    exact("const { min, max } = Math, t = a * b; max(min(t, 1), 0)",
      "const { min, max } = Math, t = a * b; Math.clamp(t, 0, 1)"),
    exact("Math.max(0, Math.min(i * 2, list.length - 1))", "Math.clamp(i * 2, 0, list.length - 1)"),
    exact("Math.max(0, Math.min(1, a /* kept */ / b))", "Math.clamp(a /* kept */ / b, 0, 1)"),
    suggested("Math.max(0, Math.min(1, a))", "Math.clamp(a, 0, 1)",
      "This clamp is written by hand. Using `Math.clamp` would throw if `a` is not a Number."),
    suggested("Math.max(0, Math.min(1, a + 1))", "Math.clamp(a + 1, 0, 1)", /`a \+ 1` is not/),
    suggested("Math.max(0, Math.min(1, (f(), a)))", "Math.clamp((f(), a), 0, 1)", /is not a Number/),
    suggestedAs("(lo) => Math.max(lo, Math.min(+x, 1))", "(lo) => Math.clamp(+x, lo, 1)", /would throw if `lo` is not a Number\.$/,
      "Use `Math.clamp`, which would throw if `lo` is not a Number and treat a null or undefined bound as no bound."),
    suggested("Math.max(0, Math.min(1, a.very.long.chain.of.properties.here))", "Math.clamp(a.very.long.chain.of.properties.here, 0, 1)",
      /throw if `a\.very\.long\.chain\.of\.properti…` is/),
    suggestedAs("if (o.x < lo) o.x = lo; else if (o.x > hi) o.x = hi;", "o.x = Math.clamp(o.x, lo, hi);",
      "This clamp is written by hand. Using `Math.clamp` would throw if `o.x` or `lo` or `hi` is not a Number.",
      "Use `Math.clamp`, which would throw if `o.x` or `lo` or `hi` is not a Number, treat a null or undefined bound as no bound, " +
      "return the lower bound if the bounds are reversed, return NaN if any operand is NaN, treat -0 as less than +0, " +
      "and evaluate each operand once, in the order value, min, max."),
    suggested("Math.min(Math.max(+x, 0), n - 1)", "Math.clamp(+x, 0, n - 1)", /would return the lower bound if the bounds are reversed.$/),
    suggested("Math.max(0, Math.min(+max(), +next()))", "Math.clamp(+next(), 0, +max())", /in the order/),
    // The rule works out which argument of the inner call is the value and which is the bound.
    suggested("Math.max(lo, Math.min(hi, x))", "Math.clamp(x, lo, hi)", /Number/),
    suggested("Math.min(Math.max(o.minZoom, z), b)", "Math.clamp(z, o.minZoom, b)", /Number/),
    suggested("Math.max(-k, Math.min(k, x))", "Math.clamp(x, -k, k)", /Number/),
    suggested("y = Math.max(a, Math.min(b, y))", "y = Math.clamp(y, a, b)", /Number/),
    ...["maxWidth.value", "maxRef.current", "props.limit.get()", "SIZE.value", "count.value",
      "options?.max", "props?.limit?.get()", "list?.length"].map((box) =>
      suggested(`Math.max(0, Math.min(x, ${box}))`, `Math.clamp(x, 0, ${box})`, /Number/)),
    ...["value", "val", "newValue", "this.value", "props.modelValue", "innerValue.value"].flatMap((value) => [
      suggested(`Math.max(0, Math.min(x, ${value}))`, `Math.clamp(${value}, 0, x)`, /Number/),
      suggested(`Math.max(0, Math.min(${value}, x))`, `Math.clamp(${value}, 0, x)`, /Number/),
    ]),
    suggested("Math.max(0, Math.min(maxWidth.value, slider.value))", "Math.clamp(slider.value, 0, maxWidth.value)", /Number/),
    // A max of Infinity, or a min of -Infinity, is rewritten as an absent bound.
    exact("Math.max(0, Math.min(+x, Infinity))", "Math.clamp(+x, 0)"),
    exact("Math.min(Math.max(+x, -Infinity), 1)", "Math.clamp(+x, null, 1)"),
    suggestedAs("Math.min(Math.max(x, lo ?? -Infinity), hi ?? Infinity)", "Math.clamp(x, lo, hi)", /Number/,
      "Use `Math.clamp`, which would throw if `x` or `lo` or `hi` is not a Number and return the lower bound if the bounds are reversed."),
    suggested("Math.max(0, Math.min(x, hi || Infinity))", "Math.clamp(x, 0, hi || Infinity)", /Number/),
    suggested("Math.max(lo ?? Infinity, Math.min(x, 1))", "Math.clamp(x, lo ?? Infinity, 1)", /Number/),
    given("x: number, hi?: number | null", exact, "Math.max(0, Math.min(x, hi ?? Infinity))", "Math.clamp(x, 0, hi)"),
    // These clamps are written as ternaries or as `if` statements.
    exact("const t = +a; t < 1 ? 1 : t > 9 ? 9 : t", "const t = +a; Math.clamp(t, 1, 9)"),
    suggested("const t = a / b; t < 1 ? 1 : t > 9 ? 9 : t", "const t = a / b; Math.clamp(t, 1, 9)", /Number/),
    suggestedAs("(x) => x < 0 ? 0 : x > 9 ? 9 : x", "(x) => Math.clamp(x, 0, 9)", /Number/,
      "Use `Math.clamp`, which would throw if `x` is not a Number and treat -0 as less than +0."),
    suggested("() => { return(x < 1)?1:x>9?9:x }", "() => { return Math.clamp(x, 1, 9) }", /Number/),
    given("x: number", exact, "x <= 0 ? 0 : 9 < x ? 9 : x", "Math.clamp(x, 0, 9)"),
    given("x: number", exact, "if (x > 9) { x = 9 } else if (x < 1) { x = 1 }", "x = Math.clamp(x, 1, 9)"),
    given("x: number, y: number", exact, "if (x < 1) y = 1; else if (x > 9) y = 9; else y = x;", "y = Math.clamp(x, 1, 9);"),
    given("x: number", suggested, "x < 0 ? 0 : x > 9 ? 9 : x", "Math.clamp(x, 0, 9)", /would treat -0 as less than \+0.$/),
    given("x: number", suggested, "x > 1 ? (x < 9 ? x : 9) : 1", "Math.clamp(x, 1, 9)", /would return NaN/),
    given("o: { x: number }", suggested, "if (o.x < 1) o.x = 1; else if (o.x > 9) o.x = 9;", "o.x = Math.clamp(o.x, 1, 9);", /once/),
    // A parameter could hold anything, so these are exact only if its type shows it to be a Number.
    ...["number", "0 | 5", "number & { unit: 1 }"].map((type) =>
      given(`a: ${type}`, exact, "Math.max(0, Math.min(1, a))", "Math.clamp(a, 0, 1)")),
    ...["any", "unknown", "never", "Number", "number | string", "number | undefined"].map((type) =>
      given(`a: ${type}`, suggested, "Math.max(0, Math.min(1, a))", "Math.clamp(a, 0, 1)", /Number/)),
    given("a?: number", suggested, "Math.max(0, Math.min(1, a))", "Math.clamp(a, 0, 1)", /Number/, loose),
    given("a?: number", suggested, "Math.max(0, Math.min(1, a!))", "Math.clamp(a!, 0, 1)", /Number/),
    given("a: any", suggested, "Math.max(0, Math.min(1, a as number))", "Math.clamp(a as number, 0, 1)", /Number/),
    given("a: number", suggested, "Math.max(0, Math.min(1, a))", "Math.clamp(a, 0, 1)", /Number/, untyped),
    // The rule offers no rewrite if a comment would be lost, but a person can still make one.
    onlyReported("Math.max(0, /* lost */ Math.min(1, a / b))", "Use `Math.clamp` instead."),
    onlyReported("if (x < 0) {\n// lost\nx = 0 } else if (x > 1) x = 1", "Using `Math.clamp` would throw if `x` is not a Number."),
    // If the file may give `Math.clamp` another meaning, the message names that risk before any other.
    ...["+x", "x"].flatMap((value) => [
      onlyReported(`const { min, max } = Math; (Math) => max(0, min(1, ${value}))`,
        "Using `Math.clamp` would go through a variable named `Math`, which may not be the standard object."),
      onlyReported(`Math.clamp = (x) => Math.max(0, Math.min(1, ${value}))`,
        "Using `Math.clamp` would perhaps call the wrong function, because this file may define its own."),
    ]),
    // The compiler reports a type that gets wider, so that is no risk for the rule to name.
    given("a: 0 | 1 | 2", exact, "a < 1 ? 1 : a > 2 ? 2 : a", "Math.clamp(a, 1, 2)"),
    // A function that is sent to another realm does not take the polyfill with it. The functions in
    // the last group are not sent anywhere.
    ...["evaluate", "evaluateHandle", "evaluateAll", "evaluateOnNewDocument", "waitForFunction", "addInitScript",
      "executeScript", "execute", "executeAsync"].map((method) => sentAway(`page.${method}((x) => ${unit}, 3)`)),
    sentAway(`page.$$eval("p", function (all) { return all.map((x) => ${unit}) })`),
    { ...sentAway(`page.evaluate!(((x) => ${unit}) as F)`), ...untyped },
    ...[`await page?.["evaluate"](%)`, "chrome.scripting.executeScript({ func: % })", `"worklet"; %`, `function f() { "worklet"; return % }`,
      `import { Gesture } from "react-native-gesture-handler"; Gesture.Pinch().onUpdate(%)`, `require("gpu.js"); gpu.createKernel(%)`,
      `import "react-native-gesture-handler/a"; usePinchGesture({ onUpdate: % })`, `import("react-native-worklets"); f = %`,
      `import { useDerivedValue } from "react-native-reanimated"; useDerivedValue(%)`,
    ].map((code) => sentAway(code.replace("%", `(x) => ${unit}`))),
    ...[`page.evaluate((y) => y, %)`, `page.evaluate(g, all.map((x) => %))`, `function f(x) { f(); "worklet"; return % }`,
      "export default (x) => %", "f({ evaluate: (x) => % })", `import "gpu.js"; %`, `import "gpu.json"; f("gpu.js", (x) => %)`,
    ].map((code) => kept(code.replace("%", unit))),
    // A function is also sent if its file turns it into text. The rule follows its name one step.
    ...["page.evaluate(#)", "scripting.executeScript({ func: # })", "(#).toString()", "(#)?.toString()", "Function.prototype.toString.call(#)",
      "String(#)", `"(" + (#)`, "text += #", "`(${#})()`", `new Blob(["(", #, ")()"])`].flatMap((use) => [
      sentAway(use.replace("#", `(x) => ${unit}`)),
      ...namedFunctions.map((declaration) => sentAway(`${use.replace("#", "work")}; ${declaration}`)),
    ]),
    sentAway(`run(function work(x) { spawn(String(work)); return ${unit} })`),
    { ...sentAway(`const work = ((x) => ${unit}) as F; new Blob([work as any] as Part[])`), ...untyped },
    ...["work(1) + 1", "`${work(1)}`", "work(1).toString()", "all.map(work)", "styled.div`${work}`", "new Set([work])", "work.name + 1",
      "work === other", "(String) => String(work)", "(work) => String(work)", "const alias = work; String(alias)",
    ].flatMap((use) => namedFunctions.map((declaration) => kept(`${declaration}; ${use}`))),
    kept(`function work(x) { log("x is " + x); return ${unit} }`),
    kept(`const { name } = function (x) { return ${unit} }; String(name)`),
    exact(`import type {} from "gpu.js"; (x) => ${unit}`, `import type {} from "gpu.js"; (x) => Math.clamp(+x, 0, 1)`, untyped),
  ],
});
