// Describes the outcome of a call as a string, so that outcomes are easy to compare and to print.
// Two strings are equal exactly when both calls returned the same Number according to Object.is, or
// both threw the same type of error.

import vm from "node:vm";
import { show } from "../show.ts";
import type { Completion } from "./phrases.ts";

/** An implementation under test. It takes the arguments of a call and describes the outcome. */
export type Subject = (args: unknown[]) => string;

export const describe = (completion: Completion): string =>
  completion.type === "throw" ? `a ${completion.error}` : show(completion.value);

export const showCall = (args: unknown[]): string => `Math.clamp(${args.map(show).join(", ")})`;

/** Runs a classic script in a new realm, and wraps the Math.clamp that the script installs. */
export function subjectFrom(script: string): Subject {
  // Stack traces are turned off. Most combinations of edge values throw, and capturing the trace
  // would take most of the time of those calls.
  const clamp = vm.runInNewContext(`Error.stackTraceLimit = 0; ${script}; Math.clamp`);
  return (args) => {
    try {
      return show(clamp(...args));
    } catch (error) {
      return describe({ type: "throw", error: (error as Error).constructor.name });
    }
  };
}
