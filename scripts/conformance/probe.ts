import { UserError } from "../user-error.ts";
import { execute } from "./execute.ts";
import type { InstalledEngine } from "../engines/locate.ts";
import type { Host } from "../engines/shell-host.ts";

/** For each test262 feature that the suite names, an ES5 expression that is true if it works. */
export const featureChecks: Record<string, string> = {
  "Math.clamp": `typeof Math.clamp === "function"`,
  BigInt: `typeof BigInt(1) === "bigint"`,
  Symbol: `typeof Symbol() === "symbol"`,
  Proxy: `new Proxy({}, { get: function () { return true; } }).anything`,
  "Reflect.construct": `Reflect.construct(Object, [], function () {})`,
  "cross-realm": `$262.createRealm().global.Math !== Math`,
  IsHTMLDDA: `typeof $262.IsHTMLDDA === "undefined" && $262.IsHTMLDDA !== undefined`,
};

/** An engine under another's name may not have what the setup uses; its tests are then skipped. */
export const setUp = ({ setup = [] }: InstalledEngine): string =>
  setup.map((code) => `try { ${code} } catch (ignored) {}`).join("");

/** Returns the features that the bare engine lacks, after proving that it can pass and fail. */
export async function probe(
  engine: InstalledEngine,
  host: Host,
  harness: string,
): Promise<string[]> {
  const features = Object.keys(featureChecks);
  const body = features
    .map(
      (name) => `try { if (${featureChecks[name]}) $print("<has ${name}>"); } catch (ignored) {}`,
    )
    .join("\n");
  const { failure, output } = await execute(host, { preamble: "", body }, setUp(engine));
  if (failure) {
    throw new UserError(
      `${engine.path} is not a working JavaScript engine (${engine.name}): ${failure}`,
    );
  }

  const canary = await execute(host, {
    preamble: harness,
    body: `assert.sameValue(1, 2, "canary");`,
  });
  if (!canary.failure?.startsWith("canary")) {
    throw new UserError(
      `The harness does not work on ${engine.name}: a false assertion gave ${canary.failure ?? "a pass"}`,
    );
  }
  return features.filter((name) => !output.stdout.includes(`<has ${name}>`));
}
