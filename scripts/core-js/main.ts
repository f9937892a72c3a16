// `npm run build:core-js` writes one script that contains core-js's stable polyfills and this
// package's Math.clamp, for the browsers that a browserslist query selects.

import fs from "node:fs";
import path from "node:path";
import { parseArguments } from "../arguments.ts";
import { fromUser } from "../paths.ts";
import { runCommand } from "../command.ts";
import { UserError } from "../user-error.ts";
import { buildCoreJsClamp, buildWithOurShim } from "./bundle.ts";

const defaultFile = "polyfills.js";

const usage = `Usage: npm run build:core-js -- [options]

  --targets QUERY  a browserslist query (default: "defaults")
  --out FILE       where to write the script (default: ${defaultFile})
  --their-clamp    build only core-js's own Math.clamp, to compare it with this package's
  --help           print this help`;

/** Writes to a temporary file and renames it, so that a failed write leaves the old file intact. */
function write(file: string, contents: string): void {
  const partial = `${file}.${process.pid}.partial`;
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(partial, contents);
    fs.renameSync(partial, file);
  } catch (error) {
    if (fs.existsSync(partial)) fs.rmSync(partial);
    throw new UserError(`Cannot write ${file}: ${(error as Error).message.split(",")[0]}`);
  }
}

await runCommand(async () => {
  const { values } = parseArguments({
    options: {
      targets: { type: "string" },
      out: { type: "string", default: defaultFile },
      "their-clamp": { type: "boolean" },
      help: { type: "boolean", short: "h" },
    },
  });
  if (values.help) {
    console.log(usage);
    return 0;
  }
  if (values["their-clamp"] && values.targets !== undefined) {
    throw new UserError("--their-clamp and --targets cannot be used together");
  }
  const script = await (values["their-clamp"]
    ? buildCoreJsClamp()
    : buildWithOurShim(values.targets ?? "defaults"));
  const file = fromUser(values.out);
  write(file, script);
  console.log(`Wrote ${file}, ${Buffer.byteLength(script)} bytes`);
  return 0;
});
