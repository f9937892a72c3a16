// Finds the call behind a failed test. The test runs a second time, with a wrapper around Math.clamp
// that records each call. The runner then checks those calls against our own implementation.

import implementation from "../../polyfill/src/implementation.ts";
import type { Host } from "../engines/host.ts";
import { show } from "../show.ts";
import { execute, type Subject } from "./execute.ts";
import type { Test } from "./suite.ts";

/**
 * This ES5 script wraps Math.clamp in every realm. For each call without `new`, it records these
 * fields between tabs: "<call>", the outcome, `this` if that matters, and each argument.
 */
const recordCalls = `var $calls = "";
(function () {
  "use strict";
  // One test replaces built-in functions, so we capture those of them that the wrapper needs.
  var apply = Function.prototype.call.bind(Function.prototype.apply);
  var ownTypeError = TypeError;

  function show(value) {
    var type = typeof value;
    if (type === "string") return JSON.stringify(value);
    if (type === "symbol") return "Symbol()";
    if (type === "bigint") return value + "n";
    if (type === "undefined" && value !== undefined) return "$262.IsHTMLDDA";
    if (Object(value) === value) return "[" + type + "]";
    return value === 0 && 1 / value < 0 ? "-0" : "" + value;
  }

  function watch(global, realm) {
    var math = global.Math, clamp = math.clamp, realmTypeError = global.TypeError;
    function attempt(receiver, args) {
      try {
        var result = apply(clamp, receiver, args);
        return { result: result, text: show(result) };
      } catch (error) {
        var type = error && error.constructor;
        var isTypeError = type === realmTypeError || type === ownTypeError;
        return { threw: true, error: error, text: isTypeError ? "TypeError" : "another error" };
      }
    }
    function wrapper() {
      var outcome = attempt(this, arguments);
      var thisMatters = this !== math && attempt(math, arguments).text !== outcome.text;
      var line = "<call>\\t" + outcome.text + "\\t" + (thisMatters ? show(this) : "");
      for (var i = 0; i < arguments.length; i++) line += "\\t" + show(arguments[i]);
      if (!(this instanceof wrapper)) $calls += line + "\\n";
      if (outcome.threw) throw outcome.error;
      return outcome.result;
    }
    if (typeof clamp === "function") Object.defineProperty(math, "clamp", { value: wrapper });

    var createRealm = realm && realm.createRealm;
    if (createRealm) realm.createRealm = function () {
      var other = createRealm.call(realm);
      watch(other.global, other);
      return other;
    };
  }
  watch(Function("return this")(), typeof $262 === "object" && $262);
})();`;

// The lines are printed last, because Node cannot print while a test has replaced the built-ins.
const epilogue = "log($calls);";

/** Turns a printed value back into a value. Math.clamp treats all wrong types alike. */
function parse(text: string): unknown {
  if (text === "undefined") return undefined;
  if (text === "null") return null;
  return text === "NaN" || !Number.isNaN(Number(text)) ? Number(text) : text;
}

/** Returns what the spec requires for these printed arguments: a Number, or "TypeError". */
function rightOutcome(args: string[]): unknown {
  try {
    return Reflect.apply(implementation, Math, args.map(parse));
  } catch {
    return "TypeError";
  }
}

/** QuickJS and XS store the bare literal as a double, which would take another path in the engine. */
const asSource = (text: string): string => (text === "-2147483648" ? `${text} | 0` : text);

/** Returns a test that makes one call, without the wrapper, as someone who pastes it would. */
const testOf = (call: string, outcome: unknown): string =>
  outcome === "TypeError"
    ? `assert.throws(TypeError, function () { ${call}; });`
    : `assert.sameValue(${call}, ${show(outcome)});`;

export interface WrongCall {
  /** The first call that had a wrong result or error, such as "Math.clamp(10, 10, 1)". */
  call?: string;
  /** Set if that call is right when it is typed as shown, as the only call in a new realm. */
  callIsRightAlone?: true;
}

export const rightAloneNote = "This call is right when it is typed as shown, in a new realm.";

export async function findWrongCall(
  host: Host,
  { harness, body, mode, attrs: { flags } }: Test,
  subject: Subject,
): Promise<WrongCall> {
  // On a shell that lacks `evalScript`, `execute` runs a failing test twice: as a Script, and then
  // through eval. These runs give no verdict, so we clear the flag, which leaves only the eval.
  const once = { ...subject, lacksEvalScript: false };
  const program = { harness: harness + recordCalls, body, mode, attrs: { flags }, epilogue };
  const { output } = await execute(host, program, once);
  for (const [, line = ""] of output.stdout.matchAll(/^<call>\t(.*)\r?\n/gm)) {
    const [outcome = "", receiver = "", ...args] = line.split("\t");
    const right = rightOutcome(args);
    if (Object.is(parse(outcome), right)) continue;
    const printed = (receiver ? [receiver, ...args] : args).map(asSource);
    const call = `Math.clamp${receiver ? ".call" : ""}(${printed.join(", ")})`;
    // An object is printed as "[object]" or "[function]", so such a call cannot be made again.
    if (printed.some((text) => text.startsWith("["))) return { call };
    const alone = await execute(host, { harness, body: testOf(call, right), mode }, once);
    return alone.failure ? { call } : { call, callIsRightAlone: true };
  }
  return {};
}
