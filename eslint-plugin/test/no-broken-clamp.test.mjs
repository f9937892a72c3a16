import { RuleTester } from "eslint";
import plugin from "math-clamp/eslint-plugin";
import { untyped } from "./support.mjs";

/** Makes an invalid case. `mended` is the code after the suggestion, if the rule offers one. */
const broken = (code, message, mended, options) => ({
  code,
  errors: [{ message, suggestions: mended ? [{ messageId: "rearrange", output: mended }] : [] }],
  ...options,
});

const reversedAfter = (setup, callee, options) =>
  broken(`${setup}; ${callee}(x, 9, 0)`, /always gives 9/, `${setup}; ${callee}(x, 0, 9)`, options);

/**
 * A guarded setting is a named constant that is clamped so that someone can safely change it later.
 * These cases spell one in every way, with one constant bound and one unknown bound.
 */
const guardedSettings = [
  ["min", "max", 4, "MIN_STEPS", "limit"],
  ["max", "min", 64, "MAX_STEPS", "x"],
].flatMap(([outer, inner, bound, boundName, unknown]) => {
  const inBothOrders = (name, a, b) => [`Math.${name}(${a}, ${b})`, `Math.${name}(${b}, ${a})`];
  return ["steps", "STEPS"].flatMap((setting) =>
    [bound, boundName].flatMap((constant) => {
      const calls = [
        ...inBothOrders(inner, setting, constant).flatMap((it) => inBothOrders(outer, it, unknown)),
        ...inBothOrders(outer, setting, unknown).flatMap((it) => inBothOrders(inner, it, constant)),
      ];
      return [12, bound].map(
        (value) => `const ${setting} = ${value}, ${boundName} = ${bound}; ${calls.join("; ")}`,
      );
    }),
  );
});

// prettier-ignore
new RuleTester().run("no-broken-clamp", plugin.rules["no-broken-clamp"], {
  valid: [
    "Math.min(255, Math.max(0, x))",
    "Math.max(-2, Math.min(2, x))",
    "Math.max(a, Math.min(b, c))",
    "Math.min(0, Math.min(255, x))",
    "Math.min(0, Math.max(255, ...xs))",
    "Math.max(Math.min(1, 2), Math.min(x, 9))",
    "Math.clamp(x, 0, 100); Math.clamp(x, -0, 0); Math.clamp(5, 0, x); Math.clamp(5, lo, hi)",
    "Math.clamp(15, 0, 10); Math.max(0, Math.min(15, 10))",
    // A bound may be left open.
    "Math.clamp(x); Math.clamp(x, 5); Math.clamp(x, null, -5); Math.clamp(x, 5, undefined)",
    "Math.clamp(x, 0, Infinity); Math.clamp(0, x); Math.clamp(0, x, null); Math.clamp(0, x, Infinity)",
    "Math.clamp(...xs, 9, 0)",
    // A setting in a named constant is accepted if it lies within its constant bound.
    ...guardedSettings,
    "const STEPS = 12; Math.min(Math.max(STEPS * 2, 4), x); Math.min(Math.max(Math.round(STEPS / 2), 4), x)",
    { code: "const steps = 12 as const; Math.min(Math.max(steps as number, 4), x)", ...untyped },
    "const steps = Infinity; Math.min(Math.max(steps, least), limit)",
    // These may be mistakes, but the rule cannot tell them from guarded settings.
    "const MAX = 9; Math.min(Math.max(0, MAX), x)",
    "const maxRetries = 5, MIN_RETRIES = 1; Math.min(Math.max(maxRetries, MIN_RETRIES), left)",
    "const MIN_JOBS = 1, MAX_JOBS = 8; Math.min(Math.max(MAX_JOBS, MIN_JOBS), limit)",
    "const MIN_JOBS = 1, MAX_JOBS = 8; Math.min(Math.max(MAX_JOBS, MIN_JOBS), options?.limit)",
    // The rule does not treat these bounds as constants.
    "export let low = 9; Math.clamp(x, low, 0)",
    "if (a) var low = 9; Math.clamp(x, low, 0)",
    "const limits = { low: 9 }; load(limits); Math.clamp(x, limits.low, 0)",
    "const low = 9; (low) => Math.clamp(x, low, 0)",
    "const { low = 9 } = options; Math.clamp(x, low, 0)",
    "for (const low of [9]) Math.clamp(x, low, 0)",
    "const a = b, b = a; Math.clamp(x, a, 0)",
    "Math.clamp(x, Math.random(), 0)",
    "Math.clamp(x, -Math.TAU, Math.TAU); Math.clamp(x, 0, Math.radians(90))",
    "export let { PI } = Math; Math.clamp(x, PI, 0)",
    "(a = Math.clamp(x, low, 0)) => { const low = 9 }",
    "(Infinity) => Math.clamp(x, Infinity, 0)",
    // These callees are not known to be Math's standard functions or this package's `clamp`.
    "(Math) => Math.min(0, Math.max(255, x))",
    `import { min, max, clamp } from "three/tsl"; min(0, max(255, x)); clamp(0, 255, x)`,
    "min(0, max(255, x)); clamp(x, 9, 0)",
    "let { min, max } = Math; min = other; min(0, max(255, x))",
    "const min = a ? Math.min : Math.max; min(0, Math.max(255, x))",
    "({ min, max } = Math) => min(0, max(255, x))",
    "const { min: max, max: min } = Math; min(0, max(255, x))",
    "const a = b, b = a; a(x, 9, 0)",
    `import { clamp } from "math-clamp"; (clamp) => clamp(x, 9, 0)`,
    `import { median } from "math-clamp/ordered"; median(x, 9, 0)`,
  ],
  invalid: [
    broken("Math.min(0, Math.max(255, x))",
      "This always gives 0, because its lower bound (`255`) is not below its upper bound (`0`).",
      "Math.min(255, Math.max(0, x))"),
    broken("Math.min(Math.max(x, 255), 0)", /always gives 0/, "Math.min(Math.max(x, 0), 255)"),
    broken("Math.max(2, Math.min(-2, x))", /always gives 2/, "Math.max(-2, Math.min(2, x))"),
    broken("Math.max(Math.min((a, b), 0), 1)", /always gives 1/, "Math.max(Math.min(((a, b)), 1), 0)"),
    broken("Math.clamp(x, 100, /* why */ 0)", /always gives 100/, "Math.clamp(x, 0, /* why */ 100)"),
    broken("Math.min(1, Math.max(1, x))", /always gives 1/),
    broken("Math.clamp(x, 0, -0)", /always gives 0/),
    broken("Math.clamp(x, Infinity)", /always gives Infinity.*upper bound \(none/),
    broken("Math.clamp(x, NaN, hi)", "This always gives NaN, because `NaN` is NaN."),
    // The operands are in the wrong order, such as the order that CSS or another library uses.
    broken("Math.clamp(0, 255, x)",
      "This always gives 255. The order of the arguments is (value, min, max), so the constant `0` is the value being clamped.",
      "Math.clamp(x, 0, 255)"),
    broken("Math.clamp(0, x, 1)", /^`1` never matters\. The order of/, "Math.clamp(x, 0, 1)"),
    broken("Math.max(x, Math.min(0, 255))",
      "`255` never matters, because `0` always wins over it.", "Math.max(0, Math.min(x, 255))"),
    broken("Math.min(hi, Math.max(x, Infinity))", /^`x` never matters/),
    // These are no guarded settings. Either the names show that both constants are bounds, or no
    // `const` in the inner call lies within the other constant.
    ...[["MIN", "MAX"], ["lo", "hi"], ["minWidth", "maxWidth"], ["X_MIN", "X_MAX"], ["LOWER_BOUND", "UPPER_BOUND"],
      ["-MAX", "MAX"]].flatMap(([low, high]) => {
      const setup = `const ${low.startsWith("-") ? "" : `${low} = 0, `}${high} = 9;`;
      return [
        broken(`${setup} Math.min(Math.max(${low}, ${high}), x)`, /never matters/, `${setup} Math.min(Math.max(x, ${low}), ${high})`),
        broken(`${setup} Math.max(x, Math.min(${high}, ${low}))`, /never matters/, `${setup} Math.max(${low}, Math.min(x, ${high}))`),
        broken(`${setup} Math.clamp(${low}, x, ${high})`, /never matters/, `${setup} Math.clamp(x, ${low}, ${high})`),
      ];
    }),
    broken("const MIN = 0; Math.min(Math.max(MIN, 9), x)", /^`MIN` never/, "const MIN = 0; Math.min(Math.max(MIN, x), 9)"),
    broken("Math.min(Math.max(0, Math.PI), x)", /^`0` never/, "Math.min(Math.max(x, 0), Math.PI)"),
    broken("const MIN = 1, MAX = 1; Math.min(Math.max(x, MIN), MAX)", /always gives 1/),
    broken("const steps = 2; Math.min(Math.max(steps, 4), limit)", /^`steps` never matters/),
    // The rule evaluates constant expressions, `const` variables and members of Math.
    broken("Math.clamp(x, Math.PI, -Math.PI / 2)", /gives 3.14/, "Math.clamp(x, -Math.PI / 2, Math.PI)"),
    broken("Math.clamp(x, Math.sqrt(4), 1)", /gives 2/, "Math.clamp(x, 1, Math.sqrt(4))"),
    broken("() => Math.clamp(x, B, A); const A = 1, B = A * 2", /gives 2/,
      "() => Math.clamp(x, A, B); const A = 1, B = A * 2"),
    broken("const A = 9 as const; Math.clamp(x!, A, 0)", /gives 9/,
      "const A = 9 as const; Math.clamp(x!, 0, A)", untyped),
    broken("const { PI } = Math; Math.clamp(x, PI, 0)", /gives 3.14/, "const { PI } = Math; Math.clamp(x, 0, PI)"),
    // The rule recognizes min, max and clamp under an alias or an imported name.
    broken("const { min: least, max } = Math; least(0, max(9, x))", /gives 0/,
      "const { min: least, max } = Math; least(9, max(0, x))"),
    broken(`var min = globalThis.Math.min; min(0, Math["max"](9, x))`, /gives 0/,
      `var min = globalThis.Math.min; min(9, Math["max"](0, x))`),
    reversedAfter(`import { clamp as limit } from "math-clamp"`, "limit"),
    reversedAfter(`import limit from "math-clamp"`, "limit"),
    reversedAfter(`import * as all from "math-clamp"`, "all.clamp"),
    reversedAfter(`import limit from "math-clamp/implementation"`, "limit"),
    reversedAfter(`const limit = require("math-clamp")`, "limit"),
    reversedAfter(`const { clamp: limit } = require("math-clamp")`, "limit"),
    reversedAfter(`import limit = require("math-clamp")`, "limit", untyped),
    reversedAfter("const { clamp } = Math", "clamp"),
  ],
});
