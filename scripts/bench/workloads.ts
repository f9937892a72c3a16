// makeBatches goes to the engines as text, so it may use nothing from outside itself.

export type Workload =
  | "thirds"
  | "inside"
  | "bytes"
  | "null bound"
  | "mixed"
  | "signed"
  | "BigInts"
  | "Dates"
  | "objects"
  | "lists";

export interface Batch {
  values: ArrayLike<unknown>;
  min: unknown;
  max: unknown;
}

export function makeBatches(workload: Workload): Batch[] {
  // Too many for a branch predictor to learn.
  const length = 2 ** 17;
  let seed = 262;
  const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const doubles = (from: number, to: number, count = length): Float64Array =>
    Float64Array.from({ length: count }, () => from + random() * (to - from));
  const integers = (): Int32Array => Int32Array.from({ length }, () => random() * 768 - 256);
  // Fewer, so that they stay in the cache.
  const wrapped = (wrap: (integer: number) => unknown): Batch => ({
    values: Array.from(integers().subarray(0, length / 4), (integer) => wrap(integer)),
    min: wrap(0),
    max: wrap(255),
  });

  const makers: Record<Exclude<Workload, "mixed">, () => Batch> = {
    thirds: () => ({ values: doubles(-0.5, 2.5), min: 0.5, max: 1.5 }),
    inside: () => ({ values: doubles(0.5, 1.5), min: 0.5, max: 1.5 }),
    bytes: () => ({ values: integers(), min: 0, max: 255 }),
    "null bound": () => ({ values: doubles(-0.5, 2.5), min: null, max: 1.5 }),
    signed: () => ({ values: doubles(-4.5, 4.5), min: -1.5, max: 1.5 }),
    BigInts: () => wrapped(BigInt),
    Dates: () => wrapped((day) => new Date(1.7e12 + day * 864e5)),
    objects: () => wrapped((rank) => ({ rank })),
    lists: () => ({
      values: Array.from({ length: 1024 }, () => Array.from(doubles(0, 1, 100))),
      min: null,
      max: null,
    }),
  };
  const mix = ["thirds", "inside", "bytes", "null bound"] as const;
  return (workload === "mixed" ? mix : [workload]).map((name) => makers[name]());
}
