// Each question is answered once, which keeps a lint run linear in the size of the file.

import type { SourceCode } from "eslint";

/** Far from the end of the stack, which a long chain of constants or aliases would reach. */
const depthLimit = 1000;
let depth = 0;

/** `ifUnknown` is the safe answer, for a question that leads back to itself or goes too deep. */
export function remembered<Key extends object, Answer>(
  ifUnknown: NoInfer<Answer>,
  compute: (code: SourceCode, key: Key) => Answer,
): (code: SourceCode, key: Key) => Answer {
  const answers = new WeakMap<Key, Answer>();
  return (code, key) => {
    if (answers.has(key)) return answers.get(key) as Answer;
    if (depth >= depthLimit) return ifUnknown;
    answers.set(key, ifUnknown);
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

export function oncePer<Key extends object, Answer>(
  compute: (key: Key) => Answer,
): (key: Key) => Answer {
  const answers = new WeakMap<Key, Answer>();
  return (key) => {
    if (!answers.has(key)) answers.set(key, compute(key));
    return answers.get(key) as Answer;
  };
}
