// Reads the comments and directives of a test. A parser cannot do this, because a negative test is
// not valid JavaScript.

// These two patterns cannot fail once they have started, because a comment or a string that is never
// closed ends with the file or the line. So they never backtrack, and the time stays linear.
const comment = /(?:^#!|\/\/|<!--).*|\/\*[^]*?(?:\*\/|$)/.source;
const string = /(["'])(?:\\\r\n|\\[^]|(?!\1)[^\\\r\n])*\1?/.source;

export const withoutComments = (source: string): string =>
  source.replace(RegExp(`${string}|${comment}`, "g"), (text, quote) => (quote ? text : " "));

export const withEmptyStrings = (code: string): string => code.replace(RegExp(string, "g"), '""');

const gap = RegExp(`(?:\\s+|${comment}|-->.*)*`, "y");
const directive = RegExp(string, "y");
/** The tokens that continue an expression from the line before, so that no semicolon is implied. */
const continuation = /(?!\+\+|--|\.\d)[-+*/%&|^<>=?.,([`]|!=|in(?:stanceof)?(?![\w$])/y;

/** Returns the index after the directive prologue: the strings, like "use strict", that come first. */
function endOfPrologue(source: string): number {
  const skip = (pattern: RegExp, start: number): number => {
    pattern.lastIndex = start;
    return pattern.test(source) ? pattern.lastIndex : start;
  };
  for (let end = skip(/#!.*/y, 0); ;) {
    const start = skip(gap, end);
    const stringEnd = skip(directive, start);
    if (stringEnd === start) return end;
    const next = skip(gap, stringEnd);
    const endsLine =
      next === source.length || /[\n\r\u2028\u2029]/.test(source.slice(stringEnd, next));
    if (source[next] === ";") end = next + 1;
    else if (endsLine && skip(continuation, next) === next) end = stringEnd;
    else return end;
  }
}

/** Inserts code at the start of a test, but after its directives, so that its mode stays. */
export function insertAtStart(source: string, code: string): string {
  const index = endOfPrologue(source);
  return `${source.slice(0, index)}\n;${code}\n${source.slice(index)}`;
}
