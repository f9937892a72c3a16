import type { Host } from "../engines/host.ts";
import { UserError } from "../user-error.ts";
import type { Job } from "./jobs.ts";
import { programFor, type Timed } from "./program.ts";

declare const $262: {
  createRealm(): { evalScript(source: string): void; global: { timed: Timed } };
};

/**
 * Goes to the engines as text. The programs take turns in short slices, so that a slow spell of
 * the machine hits them alike. The fastest slice is warmed up, and the least disturbed.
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

/** A script that races a job's subjects with the code written by hand. */
export function scriptFor({ byHand, subjects, workload }: Job): string {
  const programs = [{ name: "by hand", call: byHand }, ...subjects].map((subject) =>
    programFor(subject, workload),
  );
  return `(typeof print === "function" ? print : console.log)(JSON.stringify((${race})(${JSON.stringify(programs)})));`;
}

/** Nanoseconds per call: by hand, then of each subject. All must give the same results. */
export async function measure(host: Host, job: Job, script: string): Promise<number[]> {
  const { problem, stdout, stderr } = await host.run(host.setup + script);
  if (problem) throw new UserError(`On ${job.workload}, the engine ${problem}: ${stderr}${stdout}`);
  const timings: ReturnType<typeof race> = JSON.parse(stdout);
  const wrong = job.subjects.find((_, i) => timings[i + 1]?.checksum !== timings[0]?.checksum);
  if (wrong) throw new UserError(`On ${job.workload}, ${wrong.name} gave wrong results`);
  return timings.map(({ nanoseconds }) => nanoseconds);
}
