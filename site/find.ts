/** Calls `querySelector` for an element that the page is known to have, so the type omits null. */
export const find = <T extends HTMLElement>(selector: string, within: ParentNode = document): T =>
  within.querySelector(selector) as T;
