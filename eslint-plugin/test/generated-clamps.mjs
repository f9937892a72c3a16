// Generates random functions that each contain one clamp, and arguments to call them with.

import fc from "fast-check";

const oneOf = (...choices) => fc.constantFrom(...choices);

// `functionAround` declares these names. `m` changes when `bump()` runs, and `o.p` is a getter.
// prettier-ignore
const values = oneOf("a", "m", "u", "+a", "+u", "-u", "a / b", "u * w", "a + b", "a + u", "m * 2",
  "bump()", "+bump()", "o.p", "m++", "(bump(), a)", "Math.abs(u)", "a || b", "u as number", "opt!");

// prettier-ignore
const bounds = (name, open) => fc.oneof(
  oneOf("0", "-0", "1", "-1", "2", "TWO", open, "NaN"),
  name === "min" ? oneOf("-1", "0", "1") : oneOf("2", "TWO"),
  oneOf(name, `+${name}`, `${name} * m`, `${name} / w`, `+o.${name}`, `+${name}Bump()`, "m", "null",
    `opt ?? ${open}`, `u ?? ${open}`, `opt || ${open}`),
);

const operands = (value) =>
  fc
    .tuple(value, bounds("min", "-Infinity"), bounds("max", "Infinity"))
    .map((all) => all.map((it) => `(${it})`));

const flags = (length) => fc.array(fc.boolean(), { minLength: length, maxLength: length });
const flip = (pair, isFlipped) => (isFlipped ? pair.toReversed() : pair);

const nestedCalls = fc.tuple(operands(values), flags(3)).map(([[value, min, max], flips]) => {
  const [[outer, far], [inner, near]] = flip(
    [
      ["max", min],
      ["min", max],
    ],
    flips[0],
  );
  const innerCall = `Math.${inner}(${flip([value, near], flips[1]).join(", ")})`;
  return `y = Math.${outer}(${flip([far, innerCall], flips[2]).join(", ")});`;
});

/**
 * Generates a clamp that compares the value with each bound, and has `write` turn it into code.
 * Either bound may come first, and each comparison varies its operator, the order of its operands
 * and the order of its branches.
 */
const comparisons = (value, write) =>
  fc
    .tuple(operands(value), flags(2), flags(3), flags(3))
    .map(([[x, min, max], flips, ...styles]) => {
      const limits = flip(
        [
          [x, min],
          [max, x],
        ],
        flips[0],
      ).map((pair, index) => {
        const [isMirrored, isInclusive, isNegated] = styles[index];
        const operator = (isMirrored === isNegated ? "<" : ">") + (isInclusive ? "=" : "");
        const bound = pair.find((it) => it !== x) ?? x;
        return { test: flip(pair, isMirrored).join(` ${operator} `), bound, isNegated };
      });
      return write(x, limits, flips[1]);
    });

const ternary = ({ test, bound, isNegated }, rest) =>
  `${test} ? ${flip([bound, `(${rest})`], isNegated).join(" : ")}`;

const ternaries = comparisons(
  fc.oneof(oneOf("a", "m"), values),
  (x, [first, second]) => `y = ${ternary(first, ternary(second, x))};`,
);

const ifs = comparisons(oneOf("a", "m", "u", "o.p"), (x, [first, second], inPlace) => {
  const target = inPlace ? x.slice(1, -1) : "y";
  const statement = ({ test, bound, isNegated }, rest) => {
    const [then, otherwise] = flip([`${target} = ${bound};`, rest], isNegated);
    return `if (${test}) { ${then} }${otherwise && ` else { ${otherwise} }`}`;
  };
  return statement(first, statement(second, inPlace ? "" : `y = ${x};`));
});

export const shapes = { "nested calls": nestedCalls, ternaries, ifs };

/** Wraps the statement in a one-line function, which returns the variables that it may change. */
export const functionAround = (statement) =>
  `(log: (event: string) => void, a: number, b: number, min: number, max: number,
    opt: number | null | undefined, u: any, w: any) => {
    const TWO = 2; let m = 1, y = 0;
    const bump = (): number => (log("bump"), ++m);
    const minBump = (): number => (log("minBump"), m--), maxBump = (): number => (log("maxBump"), m += 2);
    const o = { get p(): number { return log("get"), a }, set p(_) { log("set") },
      get min(): number { return log("min"), min }, get max(): number { return log("max"), max } };
    ${statement} return [y, a, m, u] }`.replace(/\s+/g, " ");

const numbers = oneOf(NaN, -Infinity, -2, -1, -0, 0, 0.5, 1, 2, 3, Infinity);

/** This placeholder stands for an object whose `valueOf` logs each call. */
export const loud = Symbol("loud");
const anything = fc.oneof(numbers, oneOf(null, undefined, "", "0.5", true, 1n, 0n, loud, loud));

/**
 * Generates the arguments that follow `log`. Typed linting may rely on the declared types, so the
 * arguments then match those types. Without typed linting, any argument can be anything.
 */
export const argumentLists = (isTyped) => {
  const number = isTyped ? numbers : fc.oneof(numbers, anything);
  const optional = isTyped ? fc.option(numbers, { freq: 2 }) : anything;
  return fc.tuple(number, number, number, number, optional, anything, anything);
};
