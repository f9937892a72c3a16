// Runs the test262 suite with the interpreted steps as the built-in, and watches what it takes.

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
  /** One for each file that fails. */
  failures: string[];
  steps: StepCoverage[];
}

/** Code for ECMA-262's defaults: a built-in's shape comes from its heading, its errors from its realm. */
function installer({ name, parameters }: Algorithm): string {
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
    const host = vmHost((realm) => vm.runInContext(installer(algorithm), realm)(runSteps));
    const { failure } = await execute(host, test);
    if (failure && !failures.has(test.file)) {
      failures.set(test.file, `${test.file} (${test.mode}): ${failure}`);
    }
  }
  return { failures: [...failures.values()], steps };
}
