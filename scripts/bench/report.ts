import { markdownTable } from "markdown-table";
import { closedWorkloads, type Workload } from "./workloads.ts";

/** One workload on one engine: each subject's nanoseconds per call, round by round. */
export interface Row {
  engine: string;
  workload: Workload;
  times: Record<string, number[]>;
}

function median(numbers: number[]): number {
  const sorted = numbers.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

const geometricMean = (numbers: number[]): number =>
  numbers.reduce((product, number) => product * number) ** (1 / numbers.length);

// Round by round, so that a slow spell of the machine cancels out.
const ratios = ({ times }: Row, subject: string): number[] =>
  (times[subject] ?? []).map((time, round) => time / (times.idiom?.[round] ?? NaN));

const withSpread = (numbers: number[]): string =>
  numbers.length === 0
    ? ""
    : `${median(numbers).toFixed(2)} (${Math.min(...numbers).toFixed(1)}–${Math.max(...numbers).toFixed(1)})`;

export function speedTable(rows: Row[]): string {
  const subjects = [...new Set(rows.flatMap(({ times }) => Object.keys(times)))].slice(1);
  const closed = rows.filter(({ workload }) => closedWorkloads.includes(workload));
  const meanOf = (subject: string): string =>
    geometricMean(closed.map((row) => median(ratios(row, subject)))).toFixed(2);
  const cells = (row: Row): string[] => [
    row.engine,
    row.workload,
    median(row.times.idiom ?? []).toFixed(2),
    ...subjects.map((subject) => withSpread(ratios(row, subject))),
  ];
  return markdownTable([
    ["Engine", "Workload", "Idiom, ns", ...subjects],
    ...closed.map(cells),
    ["Geometric mean", "", "", ...subjects.map(meanOf)],
    ...rows.filter((row) => !closed.includes(row)).map(cells),
  ]);
}
