import esbuild from "esbuild";
import { minify } from "terser";
import { fromRoot } from "../paths.ts";
import { lowerToEs5 } from "./es5.ts";

/** The `auto` entry as one minified script, straight from the source. */
export async function buildClassicScript(ecma: 5 | 2015): Promise<string> {
  const { outputFiles } = await esbuild.build({
    entryPoints: [fromRoot("polyfill/src/auto.ts")],
    bundle: true,
    format: "esm",
    target: "es2015",
    write: false,
  });
  const bundle = outputFiles.map((file) => file.text).join("");
  const body = ecma === 5 ? lowerToEs5(bundle) : bundle;
  // The directive goes inside, so that a script joined to this one keeps its own mode.
  const { code } = await minify(`(function () { "use strict"; ${body} })();`, {
    ecma,
    keep_fnames: /^clamp$/,
    // Inlining would undo the split that implementation.ts makes for speed.
    compress: { passes: 2, reduce_funcs: false, inline: false, negate_iife: false },
  });
  return `${code}\n`;
}
