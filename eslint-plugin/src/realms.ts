// Guesses whether a function's source text is sent to another realm to run, as a callback of
// Playwright's `page.evaluate` or a worklet is. Neither the file's imports nor the `Math.clamp` shim
// go with the text, so a rewritten clamp could fail there.
//
// This is a heuristic, which can err both ways, and no analysis of one file can make it complete. It
// follows each function through expressions, variables and properties. It stops where the function
// is exported, returned, or passed to a function that is not known to send it.

import { getPropertyName } from "@eslint-community/eslint-utils";
import type { Scope, SourceCode } from "eslint";
import type { Node } from "estree";
import { memoize } from "./memo.ts";
import { moduleLoadedBy, nameOf, tooDeep } from "./names.ts";
import { nodesIn, parentOf, withoutCasts } from "./syntax.ts";
import { readsOf, referencesIn, variableOf } from "./variables.ts";

const anotherRealm = Symbol();

/**
 * Something that can hold a function, directly or inside an object. A string stands for all the
 * properties and global variables that have that name. We do not ask which object a property is on,
 * because that is often unknown, and a wrong guess would allow a fix that crashes.
 */
type Place = Node | Scope.Variable | string | typeof anotherRealm;

// These methods of Playwright, Puppeteer, WebDriver and browser extensions run code in a page.
const sendingMethod =
  /^(\$*eval|evaluate\w*|waitForFunction|addInitScript|execute(Async|\w*Script)?)$/;
// These packages, or their compiler plugins, turn ordinary callbacks into worklets or GPU kernels.
const sendingPackage = /^(react-native-(gesture-handler|reanimated|worklets)|gpu\.js)(\/|$)/;
// The value of these nodes may be the value of a child, or may contain it.
const passesOn =
  /^((Array|Await|Chain|Conditional|Logical|Object|Sequence|TSInstantiation)Expression|SpreadElement|Class(Body|Declaration|Expression))$/;
// These nodes only test, call, return or export a child, or use it in markup or in a type.
const sendsNothing =
  /^(JSX|Svelte|TS|Export)|Statement$|TypeAnnotation$|^(Program|StaticBlock|SwitchCase|Decorator|FunctionDeclaration|(ArrowFunction|TaggedTemplate|Unary|Update|Yield)Expression)$/;

function sendsItsArguments(code: SourceCode, callee: Node): boolean {
  const name = nameOf(code, callee) ?? "";
  if (name === "String" || name === "Blob" || name.startsWith(tooDeep)) return true;
  return callee.type === "MemberExpression" && sendingMethod.test(getPropertyName(callee) ?? "");
}

/** This tells a list's `join("")`, which makes a text, from the likes of `path.join(a, b)`. */
const hasOneArgumentAtMost = (node: Node | null): boolean =>
  node?.type === "CallExpression" && node.arguments.length <= 1;

/** Lists the places that hold a value once it has been assigned to `target`. */
function placesAssigned(code: SourceCode, target: Node): Place[] {
  const node = withoutCasts(target);
  switch (node.type) {
    case "Identifier": {
      // The name of a class is two variables: one for the class's body, and one for outside it.
      const variable = variableOf(code, node);
      const [definition] = variable?.defs ?? [];
      if (definition?.type === "ClassName") return namesOf(code, definition.node);
      return [variable ?? node.name];
    }
    case "MemberExpression": {
      // Every class has a `prototype`, so that name would lead to all of them.
      const key = getPropertyName(node);
      return [key && key !== "prototype" ? key : [], placesAssigned(code, node.object)].flat();
    }
    case "VariableDeclaration":
    case "VariableDeclarator":
      return code.getDeclaredVariables(node);
    default:
      // A destructuring assignment is not followed, so it gets the cautious answer.
      return node.type.endsWith("Pattern") ? [anotherRealm] : [];
  }
}

/** Lists the places to which a node's parent passes its value. Unknown syntax may send it away. */
function placesAfter(code: SourceCode, node: Node): Place[] {
  const parent = parentOf(node) as Node;
  const sentIf = (isSent: boolean): Place[] => (isSent ? [anotherRealm] : []);
  switch (parent.type) {
    case "CallExpression":
    case "NewExpression":
      return sentIf(parent.callee !== node && sendsItsArguments(code, withoutCasts(parent.callee)));
    case "TemplateLiteral":
      return sentIf(parentOf(parent)?.type !== "TaggedTemplateExpression");
    case "BinaryExpression":
      return sentIf(parent.operator === "+");
    case "MemberExpression":
      if (getPropertyName(parent) === "toString") return [anotherRealm];
      if (getPropertyName(parent) === "join") return sentIf(hasOneArgumentAtMost(parentOf(parent)));
      // We track `object.key` by the name `key`. But `list[i]` may be anything that the list holds.
      return parent.computed ? [parent] : [];
    case "VariableDeclarator":
      return placesAssigned(code, parent);
    case "ForOfStatement":
    case "AssignmentPattern":
      return placesAssigned(code, parent.left);
    case "AssignmentExpression":
      if (parent.operator === "+=") return [anotherRealm];
      return [parent, ...placesAssigned(code, parent.left)];
    case "Property":
    case "PropertyDefinition":
    case "MethodDefinition": {
      // Reading an accessor property gives the result of its function, and not the function.
      const isAccessor = "kind" in parent && /^[gs]et$/.test(parent.kind);
      return [parent, (!isAccessor && getPropertyName(parent)) || []].flat();
    }
    default:
      if (passesOn.test(parent.type) || withoutCasts(parent) !== parent) return [parent];
      return sentIf(!sendsNothing.test(parent.type));
  }
}

const isFunctionOrClass = ({ type }: Node): boolean =>
  /(Class|Function)(Declaration|Expression)$/.test(type);

/** Returns the variables that hold a function or a class under its own name. */
const namesOf = (code: SourceCode, node: Node): Place[] =>
  "id" in node
    ? code.getDeclaredVariables(node).filter(({ defs }) => defs[0]?.type !== "Parameter")
    : [];

function append(lists: Map<Place, Place[]>, key: Place, item: Place): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

/** Lists the functions that reach another realm. */
function sentFunctions(code: SourceCode, functions: Node[]): Node[] {
  const usesByName = new Map<Place, Place[]>();
  for (const node of nodesIn(code)) {
    if (node.type === "MemberExpression") append(usesByName, getPropertyName(node) ?? "", node);
  }
  for (const { identifier, resolved } of referencesIn(code)) {
    if (!resolved?.defs.length) append(usesByName, identifier.name, identifier as Node);
  }
  const nextPlaces = (place: Place): Place[] => {
    if (typeof place !== "object") return usesByName.get(place) ?? [];
    if ("references" in place) return readsOf(place);
    return [...placesAfter(code, place), ...namesOf(code, place)];
  };
  /** For each place that a function reaches, this lists the places that it comes from. */
  const sources = new Map<Place, Place[]>(functions.map((node) => [node, []]));

  // Follow all functions forward, and then go back from the other realm along the same steps. Each
  // loop also visits the entries that it adds, so a long chain or a cycle needs no special care.
  for (const place of sources.keys()) {
    for (const next of nextPlaces(place)) append(sources, next, place);
  }
  const sent = new Set<Place>([anotherRealm]);
  for (const place of sent) for (const source of sources.get(place) ?? []) sent.add(source);
  return functions.filter((node) => sent.has(node));
}

/** Finds the functions that may be sent, and the blocks that start with "worklet". */
const sentCodeIn = memoize((code: SourceCode): Set<Node | null> => {
  const nodes = nodesIn(code);
  const functions = nodes.filter(isFunctionOrClass);
  const sendsAll = nodes.some((node) => sendingPackage.test(moduleLoadedBy(node) ?? ""));
  const worklets = nodes.filter((it) => Reflect.get(it, "directive") === "worklet").map(parentOf);
  return new Set([...(sendsAll ? functions : sentFunctions(code, functions)), ...worklets]);
});

export const mayRunInAnotherRealm = (code: SourceCode, node: Node): boolean =>
  code.getAncestors(node).some((it) => sentCodeIn(code).has(it));
