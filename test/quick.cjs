// Mocha's settings for `npm run test:quick`: the tests that take seconds, or else the files named.

const fs = require("node:fs");
const settings = require("../.mocharc.json");

const quick = [
  "{docs,polyfill}/test/*.test.mjs",
  "eslint-plugin/test/!(fixer|scale).test.mjs",
  "scripts/*/test/{harness,interpret,literals,size,suite}.test.mjs",
];
const namesFiles = process.argv
  .slice(2)
  .some((word) => word.endsWith(".mjs") && fs.existsSync(word));

module.exports = { ...settings, reporter: "dot", spec: namesFiles ? [] : quick };
