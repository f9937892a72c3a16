// Builds a program with each bundler, staying close to that bundler's default settings. Each
// function in `bundlers` resolves to the text of the bundle.

import fs from "node:fs";
import { promisify } from "node:util";
import esbuild from "esbuild";
import { minify } from "terser";
import { outputOf } from "./commands.mjs";
import { fileWith } from "./files.mjs";
import { requireTool } from "./tools.mjs";

async function webpack(cwd, entry, optimization) {
  const config = { mode: "production", context: cwd, entry: `./${entry}`, optimization };
  const stats = await promisify(requireTool("webpack"))({ ...config, output: { path: cwd } });
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString());
  return fs.readFileSync(`${cwd}/main.js`, "utf8");
}

/** Builds these inputs with the Vite that is installed as `name`, and returns the output chunks. */
export async function buildWithVite(name, cwd, inputs) {
  // Vite is loaded by path, because requiring Vite 5 by name gives its deprecated CommonJS API.
  const { build } = requireTool(`./node_modules/${name}/dist/node/index.js`);
  const options = {
    write: false,
    rollupOptions: { input: inputs.map((input) => `${cwd}/${input}`) },
    // Older Vites convert CommonJS only in dependencies, which our .cjs programs stand in for.
    commonjsOptions: { include: [/node_modules/, /\.cjs$/] },
  };
  // Vite sets NODE_ENV, so it gets a copy of the environment that later tests will not see.
  const { env } = process;
  process.env = { ...env };
  const { output } = await build({ root: cwd, logLevel: "error", build: options }).finally(
    () => (process.env = env),
  );
  return output;
}

// Vite outputs an ES module, but the tests run it as a script, so "use strict" keeps it strict.
const vite = (name) => async (cwd, entry) =>
  `"use strict";${(await buildWithVite(name, cwd, [entry]))[0].code}`;

export const bundlers = {
  async esbuild(cwd, entry, options) {
    const settings = { bundle: true, minify: true, write: false, ...options };
    const { outputFiles } = await esbuild.build({ ...settings, entryPoints: [`${cwd}/${entry}`] });
    return outputFiles[0].text;
  },
  webpack,
  async "webpack and Terser"(cwd, entry) {
    const bundle = await webpack(cwd, entry, { minimize: false });
    return (await minify(bundle, { compress: { passes: 2 } })).code;
  },
  async "Rollup 4"(cwd, entry) {
    const plugins = ["node-resolve", "commonjs"].map((name) =>
      requireTool(`@rollup/plugin-${name}`)(),
    );
    const bundle = await requireTool("rollup").rollup({ input: `${cwd}/${entry}`, plugins });
    return (await bundle.generate({ format: "iife", name: "app" })).output[0].code;
  },
  "Vite 5": vite("vite5"),
  "Vite 7": vite("vite7"),
  "Vite 8": vite("vite"),
  async Browserify(cwd, entry) {
    const bundler = requireTool("browserify")(`${cwd}/${entry}`);
    return `${await promisify(bundler.bundle).call(bundler)}`;
  },
};

/** Runs a bundle in a new folder, where nothing is installed, and returns what it prints. */
export const outputOfBundle = (code, ...args) => outputOf("node", [fileWith(code), ...args]);
