// Parses JavaScript literals, for the spec's examples and the playground's input fields.
// The text is never evaluated as code.

export type Literal = number | bigint | string | boolean | null | undefined;

const words = new Map<string, Literal>([
  ["undefined", undefined],
  ["null", null],
  ["true", true],
  ["false", false],
]);

const integer = /^(0|[1-9]\d*|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i;
const otherNumber = /^(((0|[1-9]\d*)(\.\d*)?|\.\d+)([eE][+-]?\d+)?|NaN|Infinity)$/;

function parseNumeric(text: string): number | bigint | undefined {
  const negative = text.startsWith("-");
  const separator = /0x/i.test(text) ? /([\da-f])_(?=[\da-f])/gi : /(\d)_(?=\d)/g;
  const digits = text.replace(/^[+-]/, "").replace("∞", "Infinity").replace(separator, "$1");
  let magnitude: number | bigint;
  if (digits.endsWith("n") && integer.test(digits.slice(0, -1))) {
    magnitude = BigInt(digits.slice(0, -1));
  } else if (integer.test(digits) || otherNumber.test(digits)) {
    magnitude = Number(digits);
  } else {
    return undefined;
  }
  return negative ? -magnitude : magnitude;
}

// Matches a string literal. Curly quotes are accepted too, because phone keyboards insert them.
const quoted = /^["“]((?:\\.|[^\\"”])*)["”]$|^['‘]((?:\\.|[^\\'’])*)['’]$/u;
// JSON.parse decodes the string, but JSON requires `"` to be escaped and does not allow `\'`.
const asInJson: Record<string, string> = { '"': '\\"', "\\'": "'" };

function parseString(text: string): string | undefined {
  const [, double, single] = quoted.exec(text) ?? [];
  const contents = (double ?? single)?.replace(/\\.|"/g, (part) => asInJson[part] ?? part);
  try {
    return contents === undefined ? undefined : JSON.parse(`"${contents}"`);
  } catch {
    return undefined;
  }
}

const spellings = [...words.keys(), "NaN", "Infinity", "-Infinity", "+Infinity"];

/** Says what to write in place of a text that cannot be read. */
function adviceFor(text: string): string {
  if (/^[+-]?(\d[\d.]*,|,\d)/.test(text)) return "decimals with a point, and leave out commas";
  return (
    spellings.find((word) => word.toLowerCase() === text.toLowerCase()) ??
    'a number, NaN, Infinity, null, undefined, true, false, a string such as "5" or a BigInt such as 5n'
  );
}

export function parseLiteral(source: string): Literal {
  const text = source.trim();
  if (words.has(text)) return words.get(text);
  // Phones and word processors turn a hyphen into a minus sign or an en dash.
  const plain = text.replace(/[−–]/g, "-");
  const value = parseString(text) ?? parseNumeric(plain);
  if (value !== undefined) return value;
  throw new SyntaxError(`${text} cannot be read. Write ${adviceFor(plain)}`);
}
