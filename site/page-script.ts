import esbuild from "esbuild";
import { fromRoot, root } from "../scripts/paths.ts";

/**
 * Bundles a page's code, and substitutes each value in `constants` for the global of that name. The
 * result is a classic script, because browsers refuse to load modules in a page opened from disk.
 */
export async function buildPageScript(entry: string, constants: object): Promise<string> {
  const { outputFiles } = await esbuild.build({
    entryPoints: [fromRoot(entry)],
    absWorkingDir: root,
    define: Object.fromEntries(
      Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]),
    ),
    bundle: true,
    format: "iife",
    target: "es2020",
    write: false,
  });
  return outputFiles.map(({ text }) => text).join("");
}
