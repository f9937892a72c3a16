import type { InstalledEngine } from "../engines/locate.ts";
import { supervise } from "../engines/supervise.ts";
import { showProgress } from "../progress.ts";
import type { Job } from "./jobs.ts";
import { measure, scriptFor } from "./measure.ts";
import type { Row } from "./report.ts";

/**
 * Times every job on every engine, `rounds` times over. Only one engine is open at a time, because
 * even an idle browser uses the processor and would disturb the timings.
 */
export async function timeAll(
  engines: InstalledEngine[],
  jobs: Job[],
  rounds: number,
): Promise<Row[]> {
  const scripted = jobs.map((job) => ({ ...job, script: scriptFor(job) }));
  const rows: Row[] = [];
  for (const engine of engines) {
    const own = scripted.map((job) => ({ ...job, engine: engine.name, rounds: [] as number[][] }));
    await supervise(120, async (open) => {
      const host = await open(engine);
      for (let round = 1; round <= rounds; round++) {
        for (const row of own) {
          showProgress(`${engine.name}, round ${round} of ${rounds}: ${row.workload}`);
          row.rounds.push(await measure(host, row, row.script));
        }
      }
    });
    rows.push(...own);
  }
  return rows;
}
