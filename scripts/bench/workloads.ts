// makeBatches goes to the engines as text, so it may use nothing from outside itself.

export const workloads = ["thirds", "inside", "bytes", "null bound", "mixed"] as const;
export type Workload = (typeof workloads)[number];

/** The ones that every peer can run, because both bounds are numbers. */
export const closedWorkloads: readonly Workload[] = workloads.slice(0, 3);

export interface Batch {
  values: Float64Array | Int32Array;
  min: number | null;
  max: number;
}

export function makeBatches(workload: Workload): Batch[] {
  // Too many for a branch predictor to learn.
  const length = 2 ** 17;
  let seed = 262;
  const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const doubles = (from: number, to: number): Float64Array =>
    Float64Array.from({ length }, () => from + random() * (to - from));
  const integers = (): Int32Array => Int32Array.from({ length }, () => random() * 768 - 256);

  const makers = {
    thirds: (): Batch => ({ values: doubles(-0.5, 2.5), min: 0.5, max: 1.5 }),
    inside: (): Batch => ({ values: doubles(0.5, 1.5), min: 0.5, max: 1.5 }),
    bytes: (): Batch => ({ values: integers(), min: 0, max: 255 }),
    "null bound": (): Batch => ({ values: doubles(-0.5, 2.5), min: null, max: 1.5 }),
  };
  return workload === "mixed" ? Object.values(makers).map((make) => make()) : [makers[workload]()];
}

/** What every subject's results must add up to. */
export const expectedSums = (workload: Workload): number[] =>
  makeBatches(workload).map(({ values, min, max }) =>
    [...values].reduce((sum, x) => sum + (min !== null && x < min ? min : x > max ? max : x), 0),
  );
