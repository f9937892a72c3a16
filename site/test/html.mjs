import { parse } from "parse5";

const descendantsOf = (node) => [node, ...(node.childNodes ?? []).flatMap(descendantsOf)];

/** Lists the values of all the attributes in a page that have one of these names. */
export const attributesIn = (html, ...names) =>
  descendantsOf(parse(html))
    // A browser ignores the `href` of this element of ecmarkup's, which has a real link inside it.
    .filter(({ tagName }) => tagName !== "emu-xref")
    .flatMap(({ attrs = [] }) => attrs)
    .filter(({ name }) => names.includes(name))
    .map(({ value }) => value);

/** Lists the text of each element in a page that has this tag. */
export const textsIn = (html, tag) =>
  descendantsOf(parse(html))
    .filter(({ tagName }) => tagName === tag)
    .map((element) => descendantsOf(element).reduce((text, { value = "" }) => text + value, ""));
