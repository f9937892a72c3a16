// Production builds with each tool's defaults. Each function resolves to the bundle's text.

import fs from "node:fs";
import { promisify } from "node:util";
import esbuild from "esbuild";
import { minify } from "terser";

export const bundlersFrom = (requireTool) => {
  const webpack = async (cwd, entry, optimization) => {
    const config = { mode: "production", context: cwd, entry: `./${entry}`, optimization };
    const stats = await promisify(requireTool("webpack"))({ ...config, output: { path: cwd } });
    if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString());
    return fs.readFileSync(`${cwd}/main.js`, "utf8");
  };
  return {
    async esbuild(cwd, entry) {
      const options = { bundle: true, minify: true, write: false };
      return (await esbuild.build({ ...options, entryPoints: [`${cwd}/${entry}`] })).outputFiles[0]
        .text;
    },
    webpack,
    async "webpack and Terser"(cwd, entry) {
      const bundle = await webpack(cwd, entry, { minimize: false });
      return (await minify(bundle, { compress: { passes: 2 } })).code;
    },
    async Vite(cwd, entry) {
      const { build } = requireTool("vite");
      const options = { write: false, rollupOptions: { input: `${cwd}/${entry}` } };
      return (await build({ root: cwd, logLevel: "error", build: options })).output[0].code;
    },
    async Browserify(cwd, entry) {
      const bundler = requireTool("browserify")(`${cwd}/${entry}`);
      return `${await promisify(bundler.bundle).call(bundler)}`;
    },
  };
};
