import { minify } from "terser";
import { buildClassicScript } from "../package/classic-scripts.ts";
import { fromRoot } from "../paths.ts";
import { installSidePackages } from "../side-packages.ts";
import { UserError } from "../user-error.ts";

type Builder = (options: {
  modules: string;
  exclude?: RegExp[];
  targets?: string[];
}) => Promise<string>;

const load = (name: string): unknown =>
  installSidePackages(fromRoot("scripts/core-js/tools"))(name);

async function buildCoreJs(options: Parameters<Builder>[0]): Promise<string> {
  const script = await (load("core-js-builder") as Builder)(options);
  // core-js relies on the `name` and `length` of its functions, and on its `typeof` checks staying
  // as they are written, so the minifier must not change any of them.
  const { code } = await minify(script, {
    ecma: 5,
    ie8: true,
    keep_fnames: true,
    compress: { keep_fargs: true, typeofs: false },
    format: { comments: /license:/, ascii_only: true },
  });
  return `${code ?? ""}\n`;
}

function browsersFor(query: string): string[] {
  const browserslist = load("browserslist") as (query: string) => string[];
  try {
    return browserslist(query);
  } catch (error) {
    throw new UserError(`"${query}" is not a browserslist query: ${(error as Error).message}`);
  }
}

/**
 * Returns a script with the stable core-js polyfills that the browsers in a browserslist query
 * need, followed by this package's Math.clamp shim.
 */
export async function buildWithOurShim(query: string): Promise<string> {
  const targets = browsersFor(query);
  if (targets.length === 0) throw new UserError(`No browser matches "${query}"`);
  const modern = browsersFor("fully supports es6, node >= 6");
  const ecma = targets.every((target) => modern.includes(target)) ? 2015 : 5;

  // core-js has its own Math.clamp and Number.prototype.clamp. They are not in core-js/stable yet,
  // and `exclude` keeps them out of the bundle if a later version moves them there.
  const coreJs = await buildCoreJs({ modules: "core-js/stable", exclude: [/\.clamp$/], targets });
  return coreJs + (await buildClassicScript(ecma));
}

/** Returns a script with only core-js's own Math.clamp, for comparison with this package's. */
export const buildCoreJsClamp = (): Promise<string> =>
  buildCoreJs({ modules: "esnext.math.clamp" });
