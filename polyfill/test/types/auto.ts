import "math-clamp/auto";

export const open: number = Math.clamp(15, null, undefined) + Math.clamp(15);
// @ts-expect-error The value must not be a string.
Math.clamp("15", 0, 10);
// @ts-expect-error A bound must not be a string.
Math.clamp(15, "0", 10);
// @ts-expect-error Only a bound may be null.
Math.clamp(null, 0, 10);
