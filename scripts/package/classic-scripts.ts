import esbuild from "esbuild";
import { minify } from "terser";
import { fromRoot } from "../paths.ts";
import { lowerToEs5 } from "./es5.ts";

/**
 * Builds math-clamp/auto, which installs Math.clamp, as one minified classic script. It reads the
 * TypeScript source, so it does not need dist/ to be built.
 */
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
  // "use strict" goes inside the function. At the top level, it would also make strict any script
  // that is concatenated after this one.
  const { code } = await minify(`(function () { "use strict"; ${body} })();`, {
    ecma,
    keep_fnames: /^clamp$/,
    // implementation.ts is split into tiny functions for speed, so terser must not inline them.
    compress: { passes: 2, reduce_funcs: false, inline: false, negate_iife: false },
  });
  return `${code}\n`;
}
