// Runs the steps of an algorithm in the spec. This file handles the control flow: the order of the
// steps, substeps and "Else". phrases.ts gives each single step its meaning.

import { UserError } from "../user-error.ts";
import {
  type Completion,
  type Condition,
  parseStep,
  type Sentence,
  type Variables,
} from "./phrases.ts";

/** A piece of ecmarkup source. */
export interface Located {
  text: string;
  /** The location of the text, as "file:line". */
  where: string;
}

export interface Step extends Located {
  /** The nesting level: 0 for a top-level step, 1 for its substeps, and so on. */
  depth: number;
}

export interface Algorithm {
  name: string;
  parameters: string[];
  /** All steps and substeps as a flat list, in the order in which the spec has them. */
  steps: Step[];
  where: string;
}

/** Records what happened at a step that the interpreter reached. */
export interface Visit {
  /** Whether the step was carried out. This is false if the test in its "If" failed. */
  taken: boolean;
  /** The value of each condition that was evaluated. "and" and "or" short-circuit. */
  conditions: boolean[];
}

export interface Interpreter {
  sentences: (Sentence & Step)[];
  /**
   * Runs the steps on these arguments. `visits` has the same indexes as `sentences`, with a hole
   * for each step that was not reached.
   */
  run(args: unknown[]): { completion: Completion; visits: Visit[] };
}

/** An error in the spec's text. The message starts with the location of the error. */
export class SpecError extends UserError {}

/** Calls `work`, and rethrows any error as a SpecError with the location `where`. */
export function at<Result>(where: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new SpecError(`${where}: ${(error as Error).message}`, { cause: error });
  }
}

function parseSteps(steps: Step[]): Interpreter["sentences"] {
  // Records for each depth whether the last step was an "If … then", which an "Else" may follow.
  const isOpenIf: boolean[] = [];
  return steps.map((step, index) =>
    at(step.where, () => {
      const sentence = parseStep(step.text);
      const hasSubsteps = (steps[index + 1]?.depth ?? 0) > step.depth;
      if (hasSubsteps && sentence.action) throw new Error(`"${step.text}" cannot have substeps`);
      if (!hasSubsteps && !sentence.action) throw new Error(`"${step.text}" needs substeps`);
      if (sentence.isElse && !isOpenIf[step.depth])
        throw new Error(`"Else" must follow an "If … then"`);
      isOpenIf.splice(step.depth, Infinity, hasSubsteps && sentence.conditions.length > 0);
      return { ...sentence, ...step };
    }),
  );
}

function visit({ conditions, joiner }: Sentence, variables: Variables): Visit {
  const values: boolean[] = [];
  const test = ({ holds }: Condition): boolean => {
    const value = holds(variables);
    values.push(value);
    return value;
  };
  return {
    taken: joiner === "or" ? conditions.some(test) : conditions.every(test),
    conditions: values,
  };
}

export function interpret({ parameters, steps, where }: Algorithm): Interpreter {
  const sentences = parseSteps(steps);

  const run: Interpreter["run"] = (args) => {
    const variables = new Map(parameters.map((name, index) => [name, args[index]]));
    const visits: Visit[] = [];
    // Records for each depth whether the last step was taken, in which case an "Else" is skipped.
    const wasTaken: boolean[] = [];
    // Steps that are nested deeper than this are skipped, because their parent was not taken.
    let depthToRun = 0;
    for (const [index, sentence] of sentences.entries()) {
      const { depth, isElse, action, where } = sentence;
      if (depth > depthToRun) continue;
      depthToRun = depth;
      if (isElse && wasTaken[depth]) continue;
      const { taken } = (visits[index] = at(where, () => visit(sentence, variables)));
      wasTaken[depth] = taken;
      if (!taken) continue;
      depthToRun++;
      const completion = at(where, () => action?.(variables));
      if (completion) return { completion, visits };
    }
    throw new SpecError(`${where}: the steps end without a result`);
  };
  return { sentences, run };
}
