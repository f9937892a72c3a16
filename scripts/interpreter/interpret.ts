import { UserError } from "../user-error.ts";
import { type Completion, type Condition, parseStep, type Sentence } from "./phrases.ts";

/** A piece of ecmarkup source. */
export interface Located {
  text: string;
  /** The file and line. */
  where: string;
}

export interface Algorithm {
  name: string;
  parameters: string[];
  steps: Located[];
  where: string;
}

/** What happened at one step that was reached. */
export interface Visit {
  taken: boolean;
  /** The value of each condition, up to the one that decided. */
  conditions: boolean[];
}

export interface Interpreter {
  sentences: (Sentence & { where: string })[];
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

export function interpret({ parameters, steps, where }: Algorithm): Interpreter {
  const sentences = steps.map((step) => ({
    ...at(step.where, () => parseStep(step.text)),
    where: step.where,
  }));

  const run: Interpreter["run"] = (args) => {
    const variables = new Map(parameters.map((name, index) => [name, args[index]]));
    const visits: Visit[] = [];
    for (const { conditions, joiner, action, where } of sentences) {
      const completion = at(where, () => {
        const values: boolean[] = [];
        const test = ({ holds }: Condition): boolean => {
          const value = holds(variables);
          values.push(value);
          return value;
        };
        const taken = joiner === "or" ? conditions.some(test) : conditions.every(test);
        visits.push({ taken, conditions: values });
        return taken ? action(variables) : undefined;
      });
      if (completion) return { completion, visits };
    }
    throw new SpecError(`${where}: the steps end without a result`);
  };
  return { sentences, run };
}
