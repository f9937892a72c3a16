// The web page that runs the suite imports this file too, so it must not import anything from Node.

import type { Run } from "./results.ts";

export function describeCounts({
  passed,
  failed,
  skipped,
  expectedFailures: { length: expected },
}: Run): string {
  return [
    `${passed} passed`,
    `${failed} failed`,
    ...(skipped > 0 ? [`${skipped} skipped`] : []),
    ...(expected > 0 ? [`${expected} expected to fail`] : []),
  ].join(", ");
}
