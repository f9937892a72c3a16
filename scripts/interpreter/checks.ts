// The checks behind `npm run spec:check`. Each check runs the spec's algorithm steps in the
// interpreter, and compares them with another part of the project.

import type { Test } from "../conformance/suite.ts";
import { runSuiteOnSteps, type StepCoverage } from "./coverage.ts";
import { edgeTriples, randomTriples } from "./inputs.ts";
import { interpret, SpecError } from "./interpret.ts";
import { describe, showCall, type Subject } from "./outcomes.ts";
import type { Spec } from "./source.ts";

export interface Check {
  claim: string;
  /** The evidence against the claim. The list is empty if the claim holds. */
  problems: string[];
}

/**
 * Reports a step that no test takes, and each condition that the tests never make true or false.
 */
const coverageGaps = ({ where, takenBy, conditions }: StepCoverage): string[] => [
  ...(takenBy.size === 0 ? [`${where}: no test takes this step`] : []),
  ...conditions.flatMap(({ text, seen }) =>
    [true, false]
      .filter((value) => !seen.has(value))
      .map((value) => `${where}: in no test is "${text}" ${value}`),
  ),
];

const firstFew = (lines: string[], count = 5): string[] =>
  lines.length > count ? [...lines.slice(0, count), `and ${lines.length - count} more`] : lines;

/**
 * Checks the spec's steps against the test262 suite, the spec's own examples and each build of the
 * polyfill. The keys of `polyfills` are the names that messages use for the builds.
 */
export async function* checkSpec(
  { algorithm, examples }: Spec,
  tests: Test[],
  polyfills: Record<string, Subject>,
): AsyncGenerator<Check> {
  const { run } = interpret(algorithm);
  const bySteps: Subject = (args) => {
    try {
      return describe(run(args).completion);
    } catch (error) {
      if (error instanceof SpecError) return `no result (${error.message})`;
      throw error;
    }
  };

  const { failures, steps } = await runSuiteOnSteps(algorithm, tests);
  yield {
    claim: `the steps pass all ${tests.length} test262 runs (file × mode)`,
    problems: failures,
  };

  const conditionCount = steps.flatMap(({ conditions }) => conditions).length;
  yield {
    claim: `the suite takes all ${steps.length} steps, and all ${conditionCount} conditions both ways`,
    problems: steps.flatMap(coverageGaps),
  };

  yield {
    claim: `the steps give the results of all ${examples.length} examples`,
    problems: examples
      .filter(({ args, expected }) => bySteps(args) !== describe(expected))
      .map(({ where, args }) => `${where}: the steps give ${bySteps(args)} for ${showCall(args)}`),
  };

  for (const [kind, triples] of Object.entries({
    edge: edgeTriples,
    random: randomTriples(100_000),
  })) {
    const problems = triples.flatMap((args) => {
      const expected = bySteps(args);
      return Object.entries(polyfills)
        .filter(([, polyfill]) => polyfill(args) !== expected)
        .map(
          ([name, polyfill]) =>
            `${showCall(args)}: the steps give ${expected}, ${name} ${polyfill(args)}`,
        );
    });
    yield {
      claim: `the steps and the polyfill agree on ${triples.length} ${kind} triples`,
      problems: firstFew(problems),
    };
  }
}
