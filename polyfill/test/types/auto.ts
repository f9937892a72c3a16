import "math-clamp/auto";

export const open: number = Math.clamp(15, null, undefined) + Math.clamp(15);
// @ts-expect-error A string is no value.
Math.clamp("15", 0, 10);
// @ts-expect-error A string is no bound.
Math.clamp(15, "0", 10);
// @ts-expect-error Only a bound may be null.
Math.clamp(null, 0, 10);
