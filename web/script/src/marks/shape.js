import { decode } from "../text.js";

/** What a mark of any version looks like, whole or not. */
export const MARK_SHAPE = /^q\d[A-Za-z\d]{10,}(-changed)?$/;

/** Fragments that are an application's state, and never were a heading's. */
export const ROUTE = /^!|[/=?&]/;

/**
 * An address's fragment, without its directives.
 * @param {string} url
 */
export const fragmentOf = (url) => /#(.*?)(:~:|$)/s.exec(url)?.[1] ?? "";

/**
 * Whether there is a fragment, and no element that it names.
 * @param {Document} doc
 * @param {string} fragment
 */
export const namesNothing = (doc, fragment) =>
  !!fragment &&
  [fragment, decode(fragment)].every((name) => !doc.getElementById(name) && !doc.getElementsByName(name)[0]);

/**
 * Whether a fragment seems to be the id of something that the page no longer has.
 * @param {Document} doc
 * @param {string} fragment
 */
export const isDeadId = (doc, fragment) => namesNothing(doc, fragment) && !ROUTE.test(fragment) && fragment !== "top";
