import type { Host } from "../engines/host.ts";
import { UserError } from "../user-error.ts";
import type { Job } from "./jobs.ts";
import { programFor, type Timed } from "./program.ts";

declare const $262: {
  createRealm(): { evalScript(source: string): void; global: { timed: Timed } };
};

/**
 * Times each program in its own realm. This function is sent to the engine as source text, so it
 * must not use anything else in this module.
 *
 * The programs take turns in slices of 4 ms, so that a period in which the machine is slow affects
 * them all alike. Only each program's fastest slice counts, because in that slice the code was
 * warmed up and the machine disturbed it least.
 */
function race(programs: string[]): { nanoseconds: number; checksum: number }[] {
  const runners = programs.map((program) => {
    const realm = $262.createRealm();
    realm.evalScript(program);
    return { timed: realm.global.timed, nanoseconds: Infinity };
  });
  const end = performance.now() + 160 * programs.length;
  for (let turn = 0; turn < 8 || performance.now() < end; turn++) {
    for (const runner of runners) {
      const start = performance.now();
      let calls = 0;
      while (performance.now() - start < 4) calls += runner.timed.pass();
      runner.nanoseconds = Math.min(
        runner.nanoseconds,
        ((performance.now() - start) * 1e6) / calls,
      );
    }
  }
  return runners.map(({ timed, nanoseconds }) => ({ nanoseconds, checksum: timed.checksum() }));
}

/** Returns a script that times a job's hand-written code and its subjects, and prints JSON. */
export function scriptFor({ byHand, subjects, workload }: Job): string {
  const programs = [{ name: "by hand", call: byHand }, ...subjects].map((subject) =>
    programFor(subject, workload),
  );
  return `(typeof print === "function" ? print : console.log)(JSON.stringify((${race})(${JSON.stringify(programs)})));`;
}

/**
 * Runs a script from `scriptFor`, and returns the nanoseconds per call: first for the hand-written
 * code, then for each subject. Throws if a subject's results differ from the hand-written code's.
 */
export async function measure(host: Host, job: Job, script: string): Promise<number[]> {
  const { problem, stdout, stderr } = await host.run(host.setup + script);
  if (problem) throw new UserError(`On ${job.workload}, the engine ${problem}: ${stderr}${stdout}`);
  const timings: ReturnType<typeof race> = JSON.parse(stdout);
  const wrong = job.subjects.find((_, i) => timings[i + 1]?.checksum !== timings[0]?.checksum);
  if (wrong) throw new UserError(`On ${job.workload}, ${wrong.name} gave wrong results`);
  return timings.map(({ nanoseconds }) => nanoseconds);
}
