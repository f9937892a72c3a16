/**
 * Formats a primitive as source text, and any other value as "<object>" or "<function>". It never
 * converts an object to a string, because that could run the user's code.
 */
export function show(value: unknown): string {
  if (Object.is(value, -0)) return "-0";
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  return Object(value) === value
    ? `<${typeof value === "function" ? "function" : "object"}>`
    : String(value);
}
