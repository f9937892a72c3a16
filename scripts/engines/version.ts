import fs from "node:fs";
import type { InstalledEngine } from "./locate.ts";
import { runProcess, type Supervision } from "./process.ts";

export async function readVersion(
  engine: InstalledEngine,
  supervision: Supervision,
): Promise<string> {
  const ask = async (command: string, args: string[]): Promise<string> =>
    (await runProcess(command, args, supervision, engine.env)).stdout;
  const askDpkg = async (): Promise<string> => {
    const [owner] = (await ask("dpkg-query", ["--search", fs.realpathSync(engine.path)])).split(
      ":",
    );
    return owner ? ask("dpkg-query", ["--show", "--showformat=${Version}", owner]) : "";
  };
  const text = await (engine.versionArgs ? ask(engine.path, engine.versionArgs) : askDpkg());
  return (engine.versionPattern ?? /(?<!\d)(\d+(?:\.\d+)+)/).exec(text)?.[1] ?? "unknown";
}
