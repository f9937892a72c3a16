// Outcomes as text, which is equal exactly when the Numbers are the same under Object.is or the
// errors have the same type.

import vm from "node:vm";
import { show } from "./literals.ts";
import type { Completion } from "./phrases.ts";

export type Subject = (args: unknown[]) => string;

export const describe = (completion: Completion): string =>
  completion.type === "throw" ? `a ${completion.error}` : show(completion.value);

export const showCall = (args: unknown[]): string => `Math.clamp(${args.map(show).join(", ")})`;

/** The Math.clamp that a classic script installs in a new realm. */
export function subjectFrom(script: string): Subject {
  // Most edge triples throw, and a stack trace would be most of their cost.
  const clamp = vm.runInNewContext(`Error.stackTraceLimit = 0; ${script}; Math.clamp`);
  return (args) => {
    try {
      return show(clamp(...args));
    } catch (error) {
      return describe({ type: "throw", error: (error as Error).constructor.name });
    }
  };
}
