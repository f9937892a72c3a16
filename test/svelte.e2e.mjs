import assert from "node:assert/strict";
import fs from "node:fs";
import { outputOf } from "./support/commands.mjs";
import { projectWith } from "./support/project.mjs";
import { requireTool, tool } from "./support/tools.mjs";

const app = `
  import { max, range } from "math-clamp/ordered";
  import { flushSync } from "svelte";
  import { SvelteDate } from "svelte/reactivity";

  const date = new SvelteDate(1);
  const noon = new Date(5);
  const calls = {
    max: () => max([date, noon]) === date,
    clamp: () => range({ max: noon }).clamp(date).getTime(),
    includes: () => range({ min: noon }).includes(date),
  };
  const seen = {};
  $effect.root(() => {
    for (const name in calls) $effect(() => void (seen[name] ??= []).push(calls[name]()));
  });
  flushSync();
  flushSync(() => date.setTime(9));
  console.log(JSON.stringify(seen));`;

it("Svelte runs an effect again when a SvelteDate that it ordered changes", function () {
  this.timeout(600_000);
  const { js } = requireTool("svelte/compiler").compileModule(app, { generate: "client" });
  const cwd = projectWith({ "app.mjs": js.code });
  fs.symlinkSync(tool("svelte"), `${cwd}/node_modules/svelte`);
  assert.deepEqual(JSON.parse(outputOf("node", ["--conditions=browser", "app.mjs"], { cwd })), {
    max: [false, true],
    clamp: [1, 5],
    includes: [false, true],
  });
});
