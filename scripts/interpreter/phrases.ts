// Defines the phrases of ECMA-262's algorithm language that the interpreter can run. Each phrase is
// a regular expression, paired with a function that builds its meaning from the captured groups.
// Nothing in this file is specific to Math.clamp.

export type Variables = Map<string, unknown>;
export type Completion = { type: "return"; value: unknown } | { type: "throw"; error: string };

type Expression = (variables: Variables) => unknown;
type Predicate = (variables: Variables) => boolean;
type Action = (variables: Variables) => Completion | undefined;
type Phrase<Meaning> = [pattern: RegExp, meaning: (...parts: string[]) => Meaning];

export interface Condition {
  text: string;
  holds: Predicate;
}

/** One parsed step of an algorithm. */
export interface Sentence {
  /** The conditions of the step's "If". The list is empty if the step has no "If". */
  conditions: Condition[];
  joiner: "and" | "or";
  /** What the step does. A step that only introduces its substeps has no action. */
  action?: Action;
  /** Whether the step is an "Else" or "Else if" that belongs to the preceding "If". */
  isElse?: boolean;
}

function match<Meaning>(phrases: Phrase<Meaning>[], text: string): Meaning {
  for (const [pattern, meaning] of phrases) {
    const parts = pattern.exec(text);
    if (parts) return meaning(...parts.slice(1));
  }
  throw new Error(`unknown phrase "${text}"`);
}

function lookUp(variables: Variables, name: string): unknown {
  if (!variables.has(name)) throw new Error(`_${name}_ is not declared`);
  return variables.get(name);
}

const expressions: Phrase<Expression>[] = [
  [/^_(\w+)_$/, (name) => (variables) => lookUp(variables, name)],
  [/^\*undefined\*$/, () => () => undefined],
  [/^\*null\*$/, () => () => null],
  [/^\*NaN\*$/, () => () => NaN],
  [
    /^\*([+-]∞|[+-]?\d+(?:\.\d+)?)\*<sub>𝔽<\/sub>$/u,
    (digits) => () => Number(digits.replace("∞", "Infinity")),
  ],
];

export const parseExpression = (text: string): Expression => match(expressions, text);

// Checks an operand of <, >, ≤ or ≥, and throws if it is NaN or not a Number. JavaScript's
// operators would give an answer for such a value, and so hide a case that the spec forgot to
// handle.
function comparable(value: unknown): number {
  if (typeof value === "number" && !Number.isNaN(value)) return value;
  throw new Error(`cannot compare ${Number.isNaN(value) ? "NaN" : "a value that is not a Number"}`);
}

const relation =
  (holds: (a: unknown, b: unknown) => boolean) =>
  (left: string, right: string): Predicate => {
    const [a, b] = [parseExpression(left), parseExpression(right)];
    return (variables) => holds(a(variables), b(variables));
  };

const typeTest =
  (wantsNumber: boolean) =>
  (operand: string): Predicate => {
    const value = parseExpression(operand);
    return (variables) => (typeof value(variables) === "number") === wantsNumber;
  };

const predicates: Phrase<Predicate>[] = [
  [/^(\S+) is a Number$/, typeTest(true)],
  [/^(\S+) is not a Number$/, typeTest(false)],
  [/^(\S+) is (\S+)$/, relation(Object.is)],
  [/^(\S+) is not (\S+)$/, relation((a, b) => !Object.is(a, b))],
  [/^(\S+) &lt; (\S+)$/, relation((a, b) => comparable(a) < comparable(b))],
  [/^(\S+) > (\S+)$/, relation((a, b) => comparable(a) > comparable(b))],
  [/^(\S+) ≤ (\S+)$/, relation((a, b) => comparable(a) <= comparable(b))],
  [/^(\S+) ≥ (\S+)$/, relation((a, b) => comparable(a) >= comparable(b))],
];

export const errorTypes = ["TypeError", "RangeError", "ReferenceError", "SyntaxError", "URIError"];

const actions: Phrase<Action>[] = [
  [
    new RegExp(`^[Tt]hrow a \\*(${errorTypes.join("|")})\\* exception$`),
    (error) => () => ({ type: "throw", error }),
  ],
  [
    /^[Rr]eturn (\S+)$/,
    (operand) => {
      const value = parseExpression(operand);
      return (variables) => ({ type: "return", value: value(variables) });
    },
  ],
  [
    /^[Ll]et _(\w+)_ be (\S+)$/,
    (name, operand) => {
      const value = parseExpression(operand);
      return (variables) => {
        if (variables.has(name)) throw new Error(`_${name}_ is already declared`);
        variables.set(name, value(variables));
        return undefined;
      };
    },
  ],
  [
    /^[Ss]et _(\w+)_ to (\S+)$/,
    (name, operand) => {
      const value = parseExpression(operand);
      return (variables) => {
        lookUp(variables, name);
        variables.set(name, value(variables));
        return undefined;
      };
    },
  ],
];

function parseConditions(text: string): Sentence {
  // Expand "x is either a or b" into two conditions, so that coverage counts each alternative.
  const spelt = text.replace(/(\S+) is either (\S+) or (\S+)/g, "$1 is $2 or $1 is $3");
  const joiners = new Set(spelt.match(/ (and|or) /g));
  if (joiners.size > 1 || (joiners.size === 0 && spelt.includes(","))) {
    throw new Error(`unknown phrase "${text}": join conditions with either "and" or "or"`);
  }
  return {
    joiner: joiners.has(" or ") ? "or" : "and",
    conditions: spelt
      .split(/,? (?:and|or) |, /)
      .map((part) => ({ text: part, holds: match(predicates, part) })),
  };
}

const always: Sentence = { conditions: [], joiner: "and" };

const steps: Phrase<Sentence>[] = [
  [/^If (.+), then$/, parseConditions],
  [/^Else if (.+), then$/, (conditions) => ({ ...parseConditions(conditions), isElse: true })],
  [/^Else,$/, () => ({ ...always, isElse: true })],
  [
    /^If (.+), (.+)\.$/,
    (conditions, action) => ({ ...parseConditions(conditions), action: match(actions, action) }),
  ],
  [/^(.+)\.$/, (action) => ({ ...always, action: match(actions, action) })],
];

export const parseStep = (text: string): Sentence => match(steps, text);
