// Builds a program for production with each bundler, staying close to that bundler's default
// settings. Rollup and Browserify have no minifier, so their output goes through Terser.

import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import esbuild from "esbuild";
import { minify } from "terser";
import { outputOf } from "./commands.mjs";
import { folderWith } from "./files.mjs";
import { requireTool } from "./tools.mjs";

async function webpack(cwd, entry, optimization) {
  // This is a build for browsers, except that it loads its chunks in a way that works on Node.
  const output = { path: folderWith(), chunkLoading: "require", chunkFormat: "commonjs" };
  const config = { mode: "production", context: cwd, entry: `./${entry}`, optimization, output };
  const stats = await promisify(requireTool("webpack"))(config);
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString());
  return fs.readdirSync(output.path).map((fileName) => ({
    fileName,
    code: fs.readFileSync(path.join(output.path, fileName), "utf8"),
    isEntry: fileName === "main.js",
  }));
}

/** Builds one input or several with the Vite that is installed as `name`. */
export async function buildWithVite(name, cwd, ...inputs) {
  // Vite is loaded by path, because requiring Vite 5 by name gives its deprecated CommonJS API.
  const { build } = requireTool(`./node_modules/${name}/dist/node/index.js`);
  const options = {
    write: false,
    rollupOptions: { input: inputs.map((input) => `${cwd}/${input}`) },
    // Older Vites convert CommonJS only in dependencies, which our .cjs programs stand in for.
    commonjsOptions: { include: [/node_modules/, /\.cjs$/] },
    // The code that preloads chunks needs a browser.
    modulePreload: false,
  };
  // Vite sets NODE_ENV, so it gets a copy of the environment that later tests will not see.
  const { env } = process;
  process.env = { ...env };
  const { output } = await build({ root: cwd, logLevel: "error", build: options }).finally(
    () => (process.env = env),
  );
  return output.map(asModule);
}

const asModule = ({ fileName, code, isEntry }) => ({ fileName, code, isEntry, isModule: true });

const minified = (chunks, options) =>
  Promise.all(
    chunks.map(async (chunk) => ({ ...chunk, code: (await minify(chunk.code, options)).code })),
  );

/** Each function resolves to a list of chunks, as `{ fileName, code, isEntry, isModule }`. */
export const bundlers = {
  async esbuild(cwd, entry, options = { format: "esm", splitting: true }) {
    const settings = { bundle: true, minify: true, write: false, outdir: cwd, ...options };
    const built = await esbuild.build({ ...settings, entryPoints: { main: `${cwd}/${entry}` } });
    return built.outputFiles.map(({ path: file, text }) => ({
      fileName: path.basename(file),
      code: text,
      isEntry: path.basename(file) === "main.js",
      isModule: options.format === "esm",
    }));
  },
  webpack,
  "webpack and Terser": async (cwd, entry) =>
    minified(await webpack(cwd, entry, { minimize: false }), { compress: { passes: 2 } }),
  async "Rollup 4"(cwd, entry) {
    const plugins = ["node-resolve", "commonjs"].map((name) =>
      requireTool(`@rollup/plugin-${name}`)(),
    );
    const bundle = await requireTool("rollup").rollup({ input: `${cwd}/${entry}`, plugins });
    return minified((await bundle.generate({})).output.map(asModule), { module: true });
  },
  "Vite 5": (cwd, entry) => buildWithVite("vite5", cwd, entry),
  "Vite 7": (cwd, entry) => buildWithVite("vite7", cwd, entry),
  "Vite 8": (cwd, entry) => buildWithVite("vite", cwd, entry),
  async Browserify(cwd, entry) {
    const bundler = requireTool("browserify")(`${cwd}/${entry}`);
    const code = `${await promisify(bundler.bundle).call(bundler)}`;
    return minified([{ fileName: "main.js", code, isEntry: true }]);
  },
};

/** Returns a build of one chunk as a classic script. A module stays strict, with local names. */
export const asScript = ([{ code, isModule }]) =>
  isModule ? `(function () { "use strict"; ${code}\n})();` : code;

/** Runs each entry of a build in a new folder, where nothing is installed, and returns the output. */
export function outputOfBundle(chunks, ...args) {
  const cwd = folderWith({
    "package.json": JSON.stringify({ type: chunks[0].isModule ? "module" : "commonjs" }),
    ...Object.fromEntries(chunks.map(({ fileName, code }) => [fileName, code])),
  });
  const entries = chunks.filter(({ isEntry }) => isEntry);
  return entries.map(({ fileName }) => outputOf("node", [fileName, ...args], { cwd })).join("\n");
}
