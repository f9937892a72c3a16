// Tells from a comment's text whether it is a file's header, or the doc comment of a declaration.

import type { Comment } from "estree";

const tagSet = (names: string): Set<string> =>
  new Set(names.split(/\s+/).map((name) => `@${name}`));

// These tags are safe above a new import, and so is any pragma that starts with `@jsx`.
const fileTags = tagSet(`author copyright file fileoverview flow format jest-environment license
  module packageDocumentation ts-check ts-nocheck ts-self-types version vitest-environment`);

// These are the standard tags of JSDoc and TSDoc for a declaration, and TypeScript's additions to
// them. They are safe below a new import, where they stay with their code.
const commonTags = tagSet("deprecated example param return returns see since template throws type");
const rarerTags =
  tagSet(`abstract access alias alpha arg argument async augments author beta borrows
  class classdesc const constant constructor constructs decorator default defaultValue defaultvalue
  desc description emits enum eventProperty exception experimental extends fires func function
  generator global hideconstructor ignore implements inheritDoc inheritdoc inner instance interface
  internal kind listens member memberof method mixes mixin name namespace override package private
  privateRemarks prop property protected public readonly remarks requires satisfies sealed static
  summary this todo tutorial typeParam var variation version virtual yield yields`);

const isFileTag = (tag: string): boolean => fileTags.has(tag) || /^@jsx\w*$/.test(tag);
const isDeclarationTag = (tag: string): boolean => commonTags.has(tag) || rarerTags.has(tag);

/** Lists tags and annotations, such as `@param`, `#__PURE__` and the word in `prettier-ignore`. */
const tagsIn = ({ value }: Comment): string[] =>
  value.match(/(?<![\w{])[@#][a-z_][\w-]*|\$Flow|ignore|next-line/gi) ?? [];

const licenceLine =
  /^[ \t*]*(@license|SPDX-|Licen[cs]e(:|d under)|(@copyright|Copyright|COPYRIGHT|\([cC]\))(?! [a-z]))/m;

const isLicence = ({ type, value }: Comment): boolean =>
  (type === "Block" && value.startsWith("!")) || licenceLine.test(value);

/** Whether a comment mentions a licence, and has no tag that only a declaration can have. */
export const mayBeLicence = (comment: Comment): boolean =>
  tagsIn(comment).every(isFileTag) && /copyright|licen[cs]e/i.test(comment.value);

export const isShebang = ({ type }: { type: string }): boolean => /^(Shebang|Hashbang)$/.test(type);

const isPackageDoc = (comment: Comment): boolean =>
  tagsIn(comment).includes("@packageDocumentation");

/** Whether a comment is a header even if no blank line sets it apart from the code. */
export const isAlwaysHeader = (comment: Comment): boolean =>
  isShebang(comment) || isLicence(comment) || isPackageDoc(comment);

export const hasFileTag = (comment: Comment): boolean => tagsIn(comment).some(isFileTag);

/** A package's doc comment may also have a declaration's tags, such as `@remarks`. */
export function hasOnlyHeaderTags(comment: Comment): boolean {
  const otherTags = tagsIn(comment).filter((tag) => !isFileTag(tag));
  return isPackageDoc(comment) ? otherTags.every(isDeclarationTag) : otherTags.length === 0;
}

export const hasOnlyCommonTags = (comment: Comment): boolean =>
  tagsIn(comment).every((tag) => commonTags.has(tag));

/** Whether a comment has the form and the tags of one that describes the code below it. */
export const isDocComment = (comment: Comment): boolean =>
  comment.type === "Block" &&
  comment.value.startsWith("*") &&
  !isLicence(comment) &&
  tagsIn(comment).every(isDeclarationTag);
