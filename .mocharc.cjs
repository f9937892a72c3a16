const os = require("node:os");

module.exports = {
  import: "@oxc-node/core/register",
  require: "./test/support/files.mjs",
  ignore: ["**/node_modules/**", ".copy-*/**"],
  // Files start in the order given, so `npm test` lists the slowest ones, in test/, first.
  parallel: true,
  // Many tests spend their time waiting for another process, so extra jobs keep the cores busy.
  jobs: os.availableParallelism() + 2,
  // A larger young generation cuts the time that the lint rules' tests spend on garbage collection.
  "max-semi-space-size": 64,
  timeout: 120_000,
  slow: 5000,
  "forbid-only": true,
  "fail-zero": true,
};
