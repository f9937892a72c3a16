// Caches the results of analyses, so that the time to lint a file stays linear in its size.

import type { SourceCode } from "eslint";

/** Stops recursion long before a chain of constants or aliases could overflow the stack. */
const depthLimit = 1000;
let depth = 0;

/**
 * Memoizes a recursive analysis by `key`. If the recursion meets a cycle, as in
 * `const a = b, b = a`, or goes too deep, the analysis returns `fallback`. That should be the
 * answer that is safe when nothing is known.
 */
export function memoizeRecursive<Key extends object, Answer>(
  fallback: NoInfer<Answer>,
  compute: (code: SourceCode, key: Key) => Answer,
): (code: SourceCode, key: Key) => Answer {
  const answers = new WeakMap<Key, Answer>();
  return (code, key) => {
    if (answers.has(key)) return answers.get(key) as Answer;
    if (depth >= depthLimit) return fallback;
    // A cycle that leads back to this key will find the fallback in the cache, and stop.
    answers.set(key, fallback);
    depth++;
    try {
      const answer = compute(code, key);
      answers.set(key, answer);
      return answer;
    } finally {
      depth--;
    }
  };
}

/**
 * Memoizes a function by its first argument. A SourceCode is identified by its syntax tree, because
 * oxlint uses the same SourceCode object, and the same rule context, for all the files of a run.
 */
export function memoize<Args extends [object, ...unknown[]], Answer>(
  compute: (...args: Args) => Answer,
): (...args: Args) => Answer {
  const answers = new WeakMap<object, Answer>();
  return (...args) => {
    const key = (args[0] as Partial<SourceCode>).ast ?? args[0];
    if (!answers.has(key)) answers.set(key, compute(...args));
    return answers.get(key) as Answer;
  };
}
