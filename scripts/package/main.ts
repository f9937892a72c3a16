// `npm run build:package` builds the package's code and types: everything in dist/, and the
// CommonJS files with their types in the project's root.

import { buildClassicScript } from "./classic-scripts.ts";
import { buildEslintPlugin } from "./eslint-plugin.ts";
import { replaceOutput } from "./files.ts";
import { buildModules } from "./modules.ts";

replaceOutput("dist", {
  ...buildModules(),
  ...(await buildEslintPlugin()),
  "dist/math-clamp.min.js": await buildClassicScript(2015),
  "dist/math-clamp.es5.js": await buildClassicScript(5),
});
