// Turns a list of arguments into a line that the user can paste into sh, or into cmd on Windows.

const quoteForSh = (word: string): string =>
  /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;

// cmd expands %NAME% even between quotes, so each percent sign is escaped outside the quotes.
const quoteForCmd = (word: string): string =>
  word.replace(/%|[^%]+|^$/g, (part) => {
    if (part === "%") return "^%";
    if (/^[\w@+=:./\\-]*[\w.-]$/.test(part)) return part;
    return `"${part.replace(/(?<!\\)(\\*)("|$)/g, "$1$1$2$2")}"`;
  });

export const quote = process.platform === "win32" ? quoteForCmd : quoteForSh;

export const commandLine = (words: string[]): string => words.map(quote).join(" ");
