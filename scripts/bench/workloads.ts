// Generates the benchmark's inputs. `makeBatches` is sent to the engine as source text, so it must
// not use anything from outside its own body.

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
  | "lists"
  | "rows"
  | "string keys"
  | "ISO keys"
  | "Date keys";

/** A list of values that are all clamped to the same bounds. */
export interface Batch {
  values: ArrayLike<unknown>;
  min: unknown;
  max: unknown;
}

export function makeBatches(workload: Workload): Batch[] {
  // This is enough values that the processor's branch predictor cannot learn their sequence.
  const length = 2 ** 17;
  let seed = 262;
  const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const doubles = (from: number, to: number, count = length): Float64Array =>
    Float64Array.from({ length: count }, () => from + random() * (to - from));
  const integers = (): Int32Array => Int32Array.from({ length }, () => random() * 768 - 256);
  // Makes a batch of BigInts, Dates or objects. It has a quarter as many values, so that they still
  // fit in the processor's cache.
  const wrapped = (wrap: (integer: number) => unknown): Batch => ({
    values: Array.from(integers().subarray(0, length / 4), (integer) => wrap(integer)),
    min: wrap(0),
    max: wrap(255),
  });
  const listsOf = (wrap: (number: number) => unknown): Batch => ({
    values: Array.from({ length: 1024 }, () => Array.from(doubles(0, 1, 100), wrap)),
    min: null,
    max: null,
  });
  const rowsWith = (toKey: (rank: number) => unknown): Batch =>
    listsOf((rank) => ({ rank, key: toKey(rank) }));
  const dateAt = (fraction: number): Date => new Date(1.7e12 + fraction * 1e11);

  const makers: Record<Exclude<Workload, "mixed">, () => Batch> = {
    // A third of the values are below the bounds, a third are inside, and a third are above.
    thirds: () => ({ values: doubles(-0.5, 2.5), min: 0.5, max: 1.5 }),
    inside: () => ({ values: doubles(0.5, 1.5), min: 0.5, max: 1.5 }),
    bytes: () => ({ values: integers(), min: 0, max: 255 }),
    "null bound": () => ({ values: doubles(-0.5, 2.5), min: null, max: 1.5 }),
    signed: () => ({ values: doubles(-4.5, 4.5), min: -1.5, max: 1.5 }),
    BigInts: () => wrapped(BigInt),
    Dates: () => wrapped((day) => new Date(1.7e12 + day * 864e5)),
    objects: () => wrapped((rank) => ({ rank })),
    lists: () => listsOf((number) => number),
    rows: () => rowsWith((rank) => rank),
    "string keys": () => rowsWith((rank) => rank.toString(36).slice(2, 12)),
    "ISO keys": () => rowsWith((rank) => dateAt(rank).toISOString()),
    "Date keys": () => rowsWith(dateAt),
  };
  const mix = ["thirds", "inside", "bytes", "null bound"] as const;
  return (workload === "mixed" ? mix : [workload]).map((name) => makers[name]());
}
