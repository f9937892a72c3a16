// npm run build:package

import { buildClassicScript } from "./classic-scripts.ts";
import { buildEntryPoints } from "./entry-points.ts";
import { replaceOutput } from "./files.ts";
import { buildModules } from "./modules.ts";

replaceOutput("dist", {
  ...buildModules(),
  ...buildEntryPoints(),
  "dist/math-clamp.min.js": await buildClassicScript(2015),
  "dist/math-clamp.es5.js": await buildClassicScript(5),
});
