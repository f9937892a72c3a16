import {
  clampMagnitude,
  max,
  maxBy,
  median,
  min,
  minBy,
  range,
  type Bounds,
  type Compare,
  type Range,
} from "math-clamp/ordered";

type Same<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
declare function typeOf<Actual>(actual: Actual): {
  is<Expected>(same: Same<Actual, Expected>): void;
};

declare const number: number, column: "id" | "name";
declare class Interval {
  min: number;
  max: number;
  compare(other: Interval): number;
}
const now = new Date();
const point = { x: 1 };
const byX = (a: typeof point, b: typeof point) => a.x - b.x;

typeOf(range({ min: 0, max: 100 }).clamp).is<(value: number) => number>(true);
typeOf(range({ min: 0, max: 100 } as const, (a, b) => a - b)).is<Range<number>>(true);
typeOf(range({ min: null, max: 100n })).is<Range<bigint>>(true);
typeOf(range({ min: "a" }, new Intl.Collator().compare)).is<Range<string>>(true);
typeOf(range(JSON.parse("{}")).clamp(5)).is<number>(true);
typeOf(range({ max: now })).is<Range<Date>>(true);
typeOf(range({} as Bounds<Date>)).is<Range<Date>>(true);
typeOf(range({ min: point }, (a, b) => a.x - b.x)).is<Range<typeof point>>(true);
typeOf([1, 2].map(range({ min: 0 }).clamp)).is<number[]>(true);
typeOf(clampMagnitude(5, 1)).is<number>(true);
typeOf(clampMagnitude(5n, 1n)).is<bigint>(true);
typeOf(min(new Float64Array(1))).is<number>(true);
typeOf(max(new Set(["a", "b"]))).is<string>(true);
typeOf(max([point], byX)).is<typeof point>(true);
typeOf(minBy([point], (it) => it.x)).is<typeof point | undefined>(true);
typeOf(maxBy(new Set([1]), (it) => (it ? now : null))).is<number | undefined>(true);
typeOf(
  minBy(
    [1],
    (it) => (it ? point : null),
    (a, b) => a.x - b.x,
  ),
).is<number | undefined>(true);
typeOf(maxBy([1], String, new Intl.Collator().compare)).is<number | undefined>(true);
typeOf(maxBy([{ id: 1, name: "a" }], (row) => row[column])?.id).is<number | undefined>(true);
typeOf(range(new Interval())).is<Range<number>>(true);
typeOf(range({ min: point, compare: (a, b) => a.x - b.x })).is<Range<typeof point>>(true);
typeOf(range({ min: 0, compare: (a, b) => a - b }).clamp(5)).is<number>(true);
typeOf(range({ ...range({ min: point }, byX), max: point })).is<Range<typeof point>>(true);
typeOf(median(1, 2, 3)).is<number>(true);
typeOf(median(now, now, now)).is<Date>(true);

type Size = "S" | "M";
type Cents = number & { unit: "cents" };
declare enum Level {
  Low,
  High,
}
declare const size: Size, cents: Cents, level: Level;

typeOf(max([size])).is<string>(true);
typeOf(median(cents, cents, cents)).is<number>(true);
typeOf(range({ min: level })).is<Range<number>>(true);
typeOf(max<Size>([size])).is<Size>(true);
typeOf(min<Cents>(new Set([cents]))).is<Cents>(true);
typeOf(max<1n | 2n>([1n])).is<1n | 2n>(true);
typeOf(median<Level>(level, level, Level.High)).is<Level>(true);
typeOf(median<Size>(size, "S", "M")).is<Size>(true);
typeOf(range<Cents>({ min: cents, max: null })).is<Range<Cents>>(true);
typeOf(range<Size>({ max: "M" }).clamp(size)).is<Size>(true);
typeOf(range<typeof point>({ min: point }, byX)).is<ReturnType<typeof range<typeof point>>>(true);

export function passOn<T>(a: T, compare?: Compare<T>): T[] {
  const clamped = range({ min: a }, compare).clamp(a);
  return [min([a], compare), max([a], compare), median(a, a, a, compare), clamped];
}
export const least = <T, K extends number | string>(rows: T[], key: (row: T) => K): T | undefined =>
  minBy(rows, key);
export const greatest = <K extends object>(keys: K[], compare?: Compare<K>): K | undefined =>
  maxBy(keys, (key) => key, compare);
export const keep = <T extends number>(a: T): T[] => [max<T>([a]), median<T>(a, a, a)];

// @ts-expect-error Mixed types need a comparator, even with a union as the type argument.
max<number | string>([1, "2"]);
// @ts-expect-error Mixed types need a comparator, even with a union as the type argument.
median<number | string>(1, 2, "3");
// @ts-expect-error Mixed types need a comparator, even with a union as the type argument.
range<number | string>({ min: 1, max: "2" });
// @ts-expect-error "XL" is not a Size.
max<Size>(["XL"]);
// @ts-expect-error The bounds have different types.
range({ min: 0, max: 1n });
// @ts-expect-error The value is a number, but the bound is a Date.
range({ min: now }).clamp(number);
// @ts-expect-error The key is misspelt.
range({ min: 0, maximum: 1 });
// @ts-expect-error The bounds must be an object like { min, max }, not an array.
range([0, 1]);
// @ts-expect-error Plain objects need a comparator.
range({ min: point });
// @ts-expect-error A range is frozen.
range({ min: 0 }).min = 1;
// @ts-expect-error The arguments have different types.
clampMagnitude(5, 1n);
// @ts-expect-error The values have different types.
min([1, "2"]);
// @ts-expect-error The values must be in an iterable object, and a string is not an object.
min("abc");
// @ts-expect-error Plain objects need a comparator.
max([point]);
// @ts-expect-error The keys have different types.
minBy([1, now], (it) => it);
// @ts-expect-error Plain objects need a comparator.
minBy([point], (it) => it);
// @ts-expect-error The comparator is for the keys, and not for the values.
minBy([point], (it) => it.x, byX);
// @ts-expect-error A comparator is not a key.
minBy([point], byX);
// @ts-expect-error The arguments have different types.
median(1, 2, "3");
// @ts-expect-error Only math-clamp/auto declares Math.clamp.
Math.clamp(15, 0, 10);
