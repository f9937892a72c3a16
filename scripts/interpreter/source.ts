// Reads the algorithm and the table of examples from the spec's ecmarkup source.

import path from "node:path";
import { parseAlgorithm } from "ecmarkdown";
import { type DefaultTreeAdapterMap, parseFragment } from "parse5";
import { readFromDisk } from "../paths.ts";
import { type Algorithm, at, type Located, SpecError, type Step } from "./interpret.ts";
import { type Literal, parseLiteral } from "./literals.ts";
import { type Completion, parseExpression } from "./phrases.ts";

export interface Example {
  args: Literal[];
  expected: Completion;
  remark: string;
  where: string;
}

export interface Spec {
  algorithm: Algorithm;
  examples: Example[];
}

/** An HTML element. Its `text` is the raw source between its start tag and its end tag. */
interface Element extends Located {
  tag: string;
  attributes: Record<string, string>;
  children: Element[];
  file: string;
  line: number;
}

type Reader = (file: string) => string;

/**
 * Parses an ecmarkup file, and replaces each <emu-import> with the contents of the imported file.
 */
function parseFile(file: string, read: Reader): Element[] {
  const source = read(file).replaceAll("\r\n", "\n");
  const convert = (node: DefaultTreeAdapterMap["childNode"]): Element[] => {
    if (!("tagName" in node)) return [];
    const attributes = Object.fromEntries(node.attrs.map(({ name, value }) => [name, value]));
    if (node.tagName === "emu-import") {
      return parseFile(path.posix.join(path.posix.dirname(file), attributes.href ?? ""), read);
    }
    const { startTag, endTag, endOffset } = node.sourceCodeLocation ?? {};
    const children = node.childNodes.flatMap(convert);
    // The HTML parser inserts some elements, such as <tbody>, that have no tag in the source.
    if (!startTag) return children;
    const text = source.slice(startTag.endOffset, endTag?.startOffset ?? endOffset);
    const line = startTag.endLine;
    return [
      { tag: node.tagName, attributes, children, text, file, line, where: `${file}:${line}` },
    ];
  };
  return parseFragment(source, { sourceCodeLocationInfo: true }).childNodes.flatMap(convert);
}

const flatten = (elements: Element[]): Element[] =>
  elements.flatMap((element) => [element, ...flatten(element.children)]);

type List = ReturnType<typeof parseAlgorithm>["contents"]["contents"][number]["sublist"];

function readSteps({ text, file, line, where }: Element): Step[] {
  const stepsIn = (list: List, depth: number): Step[] =>
    (list?.contents ?? []).flatMap(({ contents, sublist, location }) => {
      const start = contents[0]?.location.start ?? location.start;
      const own = text.slice(start.offset, contents.at(-1)?.location.end.offset).trim();
      const step = { text: own, where: `${file}:${line + start.line - 1}`, depth };
      return [step, ...stepsIn(sublist, depth + 1)];
    });
  return stepsIn(at(where, () => parseAlgorithm(text)).contents, 0);
}

function readAlgorithm(elements: Element[]): Algorithm {
  const [steps, second] = elements.filter(({ tag }) => tag === "emu-alg");
  if (!steps || second) throw new SpecError(`${second?.where ?? "spec.emu"}: expected one emu-alg`);
  const clause = elements.find(({ children }) => children.includes(steps));
  const { text, where } = clause?.children.find(({ tag }) => tag === "h1") ?? steps;
  const [, name, parameters] = /^(\w+\.\w+) \( _(\w+(?:_, _\w+)*)_ \)$/.exec(text) ?? [];
  if (!name || !parameters) throw new SpecError(`${where}: unknown heading "${text}"`);
  return { name, parameters: parameters.split("_, _"), steps: readSteps(steps), where };
}

function readExample({ children, where }: Element, { name }: Algorithm): Example {
  const [call = "", result = "", remark = ""] = children.map(({ text }) => text.trim());
  return at(where, () => {
    const [, callee, args = ""] = /^`([\w.]+)\((.*)\)`$/.exec(call) ?? [];
    if (callee !== name) throw new Error(`${call} is not a call of ${name}`);
    const [, error] = /^a \*(\w+)\* exception$/.exec(result) ?? [];
    const expected: Completion = error
      ? { type: "throw", error }
      : { type: "return", value: parseExpression(result)(new Map()) };
    return { args: args ? args.split(", ").map(parseLiteral) : [], expected, remark, where };
  });
}

export function readSpec(read: Reader = readFromDisk): Spec {
  const elements = flatten(parseFile("spec.emu", read));
  const algorithm = readAlgorithm(elements);
  const examples = flatten(elements.filter(({ attributes }) => attributes.id === "table-examples"))
    .filter(({ tag, children }) => tag === "tr" && children[0]?.tag === "td")
    .map((row) => readExample(row, algorithm));
  if (examples.length === 0) throw new SpecError("spec.emu: #table-examples has no examples");
  return { algorithm, examples };
}
