// These are Mocha's settings for `npm run test:quick`. That command runs the test files named on
// the command line, or else the ones that take only seconds.

const fs = require("node:fs");
const settings = require("../.mocharc.cjs");

const quick = [
  "{docs,polyfill}/test/*.test.mjs",
  "eslint-plugin/test/!(rewrites|scale).test.mjs",
  "scripts/*/test/{format,harness,interpret,literals,size,source-text,suite}.test.mjs",
];
const namesFiles = process.argv
  .slice(2)
  .some((word) => word.endsWith(".mjs") && fs.existsSync(word));

module.exports = { ...settings, parallel: false, reporter: "dot", spec: namesFiles ? [] : quick };
