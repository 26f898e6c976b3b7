/** @import { Selector } from "../types.js" */
import { documentOf, hostOf } from "../dom.js";

/** 48 characters other than white space, of which a few dozen raw ones often hold nothing else. */
const CONTEXT = /^(\s*\S){0,48}/u;
/** How far off those are looked for. */
const REACH = 1000;

/** @param {string} text */
const reversed = (text) => [...text].reverse().join("");

/** @param {string} text */
const contextOf = (text) => text.match(CONTEXT)?.[0] ?? "";

/**
 * The W3C selectors of a range: its quote, then its position in code points. Text in a shadow tree has no position.
 * @param {Range} range
 * @returns {Selector[]}
 */
export function describe(range) {
  const isInShadow = !!hostOf(range.startContainer);
  const body = isInShadow ? range.startContainer.getRootNode() : documentOf(range).body;
  const head = range.cloneRange();
  head.collapse(true);
  head.setStart(body, 0);
  const before = `${head}`;
  const exact = `${range}`;
  const after = `${body.textContent}`.slice(before.length + exact.length);
  const start = before.replace(/[\ud800-\udbff]/g, "").length;
  return [
    {
      type: "TextQuoteSelector",
      exact,
      prefix: reversed(contextOf(reversed(before.slice(-REACH)))),
      suffix: contextOf(after.slice(0, REACH)),
    },
    { type: "TextPositionSelector", start, end: start + [...exact].length },
  ].slice(0, isInShadow ? 1 : 2);
}
