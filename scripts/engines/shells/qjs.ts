// npm has QuickJS only as a WebAssembly library. This file wraps it as the command `qjs FILE`.

import fs from "node:fs";
import v8 from "node:v8";
import { getQuickJS } from "quickjs-emscripten";
import library from "quickjs-emscripten/package.json";

async function main(file = "--help"): Promise<void> {
  if (file === "--help") {
    console.log(`QuickJS version emscripten-${library.version}\nusage: qjs FILE`);
    return;
  }
  // A test is too short to gain from optimized WebAssembly, so we use only the baseline compiler.
  v8.setFlagsFromString("--liftoff-only");
  const context = (await getQuickJS()).newContext();
  const print = context.newFunction("print", (text) => console.log(context.getString(text)));
  context.setProp(context.global, "print", print);

  const { error } = context.evalCode(fs.readFileSync(file, "utf8"), file, { type: "global" });
  if (error) {
    console.error(context.dump(error));
    process.exitCode = 1;
  } else {
    context.runtime.executePendingJobs();
  }
}

void main(process.argv[2]);
