// Formats the benchmark's timings as Markdown tables. Each implementation's time is shown as a
// multiple of the time that the hand-written code took in the same round.

import { markdownTable } from "markdown-table";
import type { Job } from "./jobs.ts";

export interface Row extends Pick<Job, "group" | "title" | "workload" | "subjects"> {
  engine: string;
  /** For each round, the nanoseconds per call of the hand-written code and then of each subject. */
  rounds: number[][];
}

function median(numbers: number[]): number {
  const sorted = numbers.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

const geometricMean = (numbers: number[]): number =>
  numbers.reduce((product, number) => product * number) ** (1 / numbers.length);

const namesIn = ({ subjects }: Row): string[] => subjects.map(({ name }) => name);

const ratios = (row: Row, subject: string): number[] =>
  row.rounds.map(
    ([byHand = NaN, ...times]) => (times[namesIn(row).indexOf(subject)] ?? NaN) / byHand,
  );

const ratio = (row: Row, subject: string): number => median(ratios(row, subject));

const show = (number: number): string =>
  Number.isNaN(number) ? "" : number.toFixed(number < 10 ? 2 : 0);
const enginesIn = (rows: Row[]): string[] => [...new Set(rows.map(({ engine }) => engine))];
const subjectsIn = (rows: Row[]): string[] => [...new Set(rows.flatMap(namesIn))];

function clampTable(rows: Row[]): string {
  const subjects = subjectsIn(rows);
  const cells = (row: Row): string[] => [
    row.engine,
    row.workload,
    show(median(row.rounds.map(([byHand = NaN]) => byHand))),
    ...subjects.map((subject) => show(ratio(row, subject))),
  ];
  const linesFor = (engine: string): string[][] => {
    const [closed = [], open = []] = ["closed", "open"].map((group) =>
      rows.filter((row) => row.engine === engine && row.group === group),
    );
    const meanOf = (subject: string): string =>
      `**${show(geometricMean(closed.map((row) => ratio(row, subject))))}**`;
    const mean = closed.length > 1 ? [[engine, "**mean**", "", ...subjects.map(meanOf)]] : [];
    return [...closed.map(cells), ...mean, ...open.map(cells)];
  };
  return markdownTable([
    ["Engine", "Workload", "By hand, ns", ...subjects],
    ...enginesIn(rows).flatMap(linesFor),
  ]);
}

const orderedTable = (rows: Row[]): string =>
  markdownTable([
    ["Engine", "Call", "Workload", ...subjectsIn(rows)],
    ...rows.map((row) => [
      row.engine,
      row.title,
      row.workload,
      ...subjectsIn(rows).map((subject) => show(ratio(row, subject))),
    ]),
  ]);

function describeNoise(rows: Row[]): string {
  const spreads = rows
    .flatMap((row) => namesIn(row).map((subject) => ratios(row, subject)))
    .map((cell) => 100 * (Math.max(...cell) / Math.min(...cell) - 1));
  const [typical, worst] = [median(spreads), Math.max(...spreads)].map(Math.round);
  return `The rounds of a cell differ by ${typical}% in the median, and by ${worst}% at most.`;
}

export function formatSpeed(rows: Row[]): string {
  const ordered = rows.filter(({ group }) => group === "ordered");
  const others = rows.filter((row) => !ordered.includes(row));
  return [
    ...(others.length > 0 ? [clampTable(others)] : []),
    ...(ordered.length > 0 ? [orderedTable(ordered)] : []),
    describeNoise(rows),
  ].join("\n\n");
}
