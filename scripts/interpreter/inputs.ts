// Arguments for comparing two implementations of clamp. The edge values are those on which
// implementations are most likely to differ.

import { createHash } from "node:crypto";
import { isHtmlDda } from "../engines/vm-host.ts";

const smallestNormal = 2 ** -1022;
const magnitudes = [
  ...[0, Number.MIN_VALUE, smallestNormal - Number.MIN_VALUE, smallestNormal],
  ...[0.5, 1, 1 + Number.EPSILON, 2 ** 31, 2 ** 53, Number.MAX_VALUE, Infinity],
];
const wrongTypes = ["", "1", false, true, 0n, Symbol(), {}, [], Object(1), () => 1, isHtmlDda];
const edges = [...magnitudes.flatMap((x) => [x, -x]), NaN, null, undefined, ...wrongTypes];

/** Every combination of edge values for `value`, `min` and `max`. */
export const edgeTriples: unknown[][] = edges.flatMap((a) =>
  edges.flatMap((b) => edges.map((c) => [a, b, c])),
);

/**
 * Returns triples of doubles whose bit patterns are uniformly distributed. The bits come from a
 * hash of a fixed string, so every run gets the same triples.
 */
export function randomTriples(count: number): number[][] {
  const bytes = createHash("shake256", { outputLength: count * 24 })
    .update("math-clamp")
    .digest();
  return Array.from({ length: count }, (_, index) =>
    [0, 8, 16].map((offset) => bytes.readDoubleLE(index * 24 + offset)),
  );
}
