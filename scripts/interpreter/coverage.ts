// Runs the test262 suite against a Math.clamp that interprets the spec's steps. It records which
// steps each test takes, and which values each condition has had.

import vm from "node:vm";
import { execute } from "../conformance/execute.ts";
import type { Test } from "../conformance/suite.ts";
import { vmHost } from "../engines/vm-host.ts";
import { type Algorithm, interpret } from "./interpret.ts";
import { type Completion, errorTypes } from "./phrases.ts";

export interface StepCoverage {
  where: string;
  /** The test files in which the step was carried out. */
  takenBy: Set<string>;
  conditions: { text: string; seen: Set<boolean> }[];
}

export interface Coverage {
  /** One message for each test file that fails. */
  failures: string[];
  steps: StepCoverage[];
}

/**
 * Returns the source of a function that installs the algorithm as a built-in in a test's realm. The
 * source supplies what ECMA-262 specifies for every built-in and the steps leave unsaid: the
 * function takes its name and length from the clause's heading, and throws errors of its own realm.
 */
function installerSource({ name, parameters }: Algorithm): string {
  const [owner, key] = name.split(".");
  return `(runSteps) => {
    const errors = { ${errorTypes} };
    const { ${key}: value } = {
      ${key}: (${parameters}) => {
        const $completion = runSteps([${parameters}]);
        if ($completion.type === "throw") throw new errors[$completion.error]();
        return $completion.value;
      },
    };
    Object.defineProperty(${owner}, "${key}", { value, writable: true, configurable: true });
  }`;
}

export async function runSuiteOnSteps(algorithm: Algorithm, tests: Test[]): Promise<Coverage> {
  const { sentences, run } = interpret(algorithm);
  const steps: StepCoverage[] = sentences.map(({ where, conditions }) => ({
    where,
    takenBy: new Set(),
    conditions: conditions.map(({ text }) => ({ text, seen: new Set() })),
  }));

  const failures = new Map<string, string>();
  for (const test of tests) {
    const runSteps = (args: unknown[]): Completion => {
      const { completion, visits } = run(args);
      visits.forEach(({ taken, conditions }, index) => {
        if (taken) steps[index]?.takenBy.add(test.file);
        conditions.forEach((value, position) =>
          steps[index]?.conditions[position]?.seen.add(value),
        );
      });
      return completion;
    };
    const host = vmHost((realm) => vm.runInContext(installerSource(algorithm), realm)(runSteps));
    const { failure } = await execute(host, test);
    if (failure && !failures.has(test.file)) {
      failures.set(test.file, `${test.file} (${test.mode}): ${failure}`);
    }
  }
  return { failures: [...failures.values()], steps };
}
