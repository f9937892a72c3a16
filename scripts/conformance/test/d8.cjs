// This script stands in for d8, V8's shell. It imitates only the parts of V8's src/d8/d8.cc that
// the runner relies on.

const fs = require("node:fs");
const v8 = require("node:v8");
const vm = require("node:vm");

const realms = [];

function createRealm() {
  const index = realms.length;
  const Realm = {
    current: () => index,
    createAllowCrossRealmAccess: createRealm,
    global: (i) => vm.runInContext("this", realms[i]),
    eval: (i, source) => vm.runInContext(source, realms[i]),
  };
  realms.push(vm.createContext({ Realm, print: console.log, version: () => process.versions.v8 }));
  return index;
}

const main = realms[createRealm()];
const args = process.argv.slice(2);
while (args.length > 0) {
  const arg = args.shift();
  if (arg.startsWith("--")) v8.setFlagsFromString(arg);
  else vm.runInContext(arg === "-e" ? args.shift() : fs.readFileSync(arg, "utf8"), main);
}
