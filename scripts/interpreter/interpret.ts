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
  /** The file and line. */
  where: string;
}

export interface Step extends Located {
  /** 0 at the top, and one more for each step that it is a substep of. */
  depth: number;
}

export interface Algorithm {
  name: string;
  parameters: string[];
  /** In the order of the text, substeps included. */
  steps: Step[];
  where: string;
}

/** What happened at one step that was reached. */
export interface Visit {
  taken: boolean;
  /** The value of each condition, up to the one that decided. */
  conditions: boolean[];
}

export interface Interpreter {
  sentences: (Sentence & Step)[];
  /** `visits` goes by the steps' index, with a hole for each that was not reached. */
  run(args: unknown[]): { completion: Completion; visits: Visit[] };
}

/** A fault in the spec's text, which its message locates. */
export class SpecError extends UserError {}

export function at<Result>(where: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new SpecError(`${where}: ${(error as Error).message}`, { cause: error });
  }
}

function parseSteps(steps: Step[]): Interpreter["sentences"] {
  // For each depth, whether an "Else" may come next.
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
    // For each depth, whether the last step there was taken.
    const wasTaken: boolean[] = [];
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
