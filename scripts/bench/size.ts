// Measures the minified and gzipped size of this package's entry points and of other libraries.

import { gzipSync } from "node:zlib";
import esbuild from "esbuild";
import { markdownTable } from "markdown-table";
import { readOwnPolyfill } from "../conformance/polyfills.ts";
import { fromRoot, root } from "../paths.ts";

/** The folder in which the libraries that the benchmark compares with are installed. */
export const peersFolder = fromRoot("scripts/bench/peers");

/** Bundles and minifies a module with its imports, as a production build for browsers would. */
export function bundle(contents: string, options: esbuild.BuildOptions = {}): string {
  const { outputFiles } = esbuild.buildSync({
    stdin: { contents, resolveDir: root },
    // Without this alias, esbuild would find the older lodash that the root's dev tools depend on.
    alias: { lodash: `${peersFolder}/node_modules/lodash` },
    nodePaths: [`${peersFolder}/node_modules`],
    bundle: true,
    minify: true,
    format: "esm",
    ...options,
    write: false,
  });
  return outputFiles.map((file) => file.text).join("");
}

export const gzipSize = (code: string): number => gzipSync(code, { level: 9 }).length;

export const ownImports = {
  "math-clamp/auto": `import "math-clamp/auto"`,
  "{ clamp }": `export { clamp } from "math-clamp"`,
  "math-clamp/ordered": `export * from "math-clamp/ordered"`,
};

const peerImports = {
  "core-js": `export { default as clamp } from "core-js/full/math/clamp"`,
  lodash: `export { default as clamp } from "lodash/clamp"`,
  "es-toolkit": `export { clamp } from "es-toolkit"`,
};

export function sizeTable(): string {
  const bundles = Object.entries({ ...ownImports, ...peerImports }).map(
    ([name, module]) => [name, bundle(module)] as const,
  );
  return markdownTable([
    ["Bundle", "Minified", "Gzipped"],
    ...[["math-clamp.min.js", readOwnPolyfill().source] as const, ...bundles].map(
      ([name, code]) => [name, `${Buffer.byteLength(code)}`, `${gzipSize(code)}`],
    ),
  ]);
}
