// Checks that a test262 file is written as upstream would take it. Each check is given a loaded
// test, and returns what is wrong with it, or a falsy value if nothing is.

import { featureChecks } from "../features.ts";
import { withEmptyStrings, withoutComments } from "../source-text.ts";

const header = `// Copyright (C) YEAR The math-clamp authors. All rights reserved.
// This code is governed by the BSD license found in the LICENSE file.

/*---
esid: sec-math.clamp
description: …
features: [Math.clamp, …]
---*/`.split("\n");

export function headerFault({ body }) {
  // This hides the parts that differ from file to file.
  const lines = body
    .replaceAll("\r\n", "\n")
    .replace(/^(\/\/ Copyright \(C\)) \d{4} /, "$1 YEAR ")
    .replace(/^description: .+\n(includes: \[.+\]\n)?/m, "description: …\n")
    .replace(/^features: \[Math\.clamp.*\]$/m, "features: [Math.clamp, …]")
    .split("\n");
  const index = header.findIndex((line, index) => line !== lines[index]);
  return index >= 0 && `the header has "${lines[index]}" where it needs "${header[index]}"`;
}

/** Removes the comments and empties the strings, because their words are only meant for people. */
const codeOf = (body) => withEmptyStrings(withoutComments(body));

/** Returns those of the names whose sign is in the code. A name without a sign is its own sign. */
function namesUsedIn(body, names, signs) {
  const code = codeOf(body);
  return names.filter((name) => (signs[name] ?? RegExp(`\\b${name}\\b`)).test(code));
}

/** Compares a list in the header with the names that the code uses, in any order. */
function listFault(key, listed, used, optional) {
  const missing = used.filter((name) => !listed.includes(name) && name !== optional);
  const extra = listed.filter(
    (name, index) => !used.includes(name) || listed.indexOf(name) < index,
  );
  return [
    ...missing.map((name) => `${name} is missing from ${key}`),
    ...extra.map((name) => `${name} is extra in ${key}`),
  ].join(", and ");
}

export function includesFault({ attrs, body }) {
  const signs = {
    "compareArray.js": /compareArray\(/,
    "isConstructor.js": /isConstructor\(/,
    "nans.js": /\bNaNs\b/,
    "propertyHelper.js": /verifyProperty\(/,
  };
  const used = namesUsedIn(body, Object.keys(signs), signs);
  // No test needs compareArray.js, because assert.js defines its function.
  return listFault("includes", attrs.includes, used, "compareArray.js");
}

export function featuresFault({ attrs, body }) {
  const used = namesUsedIn(body, Object.keys(featureChecks), {
    // Every file has this feature, even one that never spells the name out.
    "Math.clamp": /^/,
    "Object.is": /Object\.is\(/,
    "Reflect.construct": /Reflect\.construct\(|isConstructor\(/,
    "cross-realm": /createRealm\(/,
  });
  return listFault("features", attrs.features ?? [], used);
}

// QuickJS stores that literal as a double, and gives a script no way to see it.
export const leastIntegerFault = ({ body }) =>
  /-2147483648(?! \| 0)/.test(codeOf(body)) && "it has a bare -2147483648";
