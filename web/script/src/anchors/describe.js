/** @import { Quote, Selector } from "../types.js" */
import { documentOf, hostOf } from "../dom.js";
import { sketch } from "../marks/format.js";
import { keptPage, stretchAt } from "../marks/page.js";
import { rivalOf } from "../marks/rivals.js";
import { SEAM, touchedBy, wordsOf } from "../marks/words.js";

/** 48 characters other than white space, of which a few dozen raw ones often hold nothing else. */
const CONTEXT = /^(\s*\S){0,48}/u;
/** How far off those are looked for. */
const REACH = 1000;

/** @param {string} text */
const reversed = (text) => [...text].reverse().join("");

/** @param {string} text */
const contextOf = (text) => text.match(CONTEXT)?.[0] ?? "";

/**
 * Stored text runs one block into the next. A capital or a digit may show where.
 * @type {(left: string, right: string) => string}
 */
const seamBetween = (left, right) =>
  /[\p{L}\p{Nd}]/u.test(left.slice(-1)) && /^[\p{Lu}\p{Nd}]/u.test(right) ? SEAM : "";

/** What a mark would say of a stored quote. @param {Partial<Quote>} quote */
export function sketchOf({ exact = "", prefix = "", suffix = "", rival }) {
  const before = prefix + seamBetween(prefix, exact);
  const words = wordsOf(before + exact + seamBetween(exact, suffix) + suffix);
  const mark = sketch(words, before.length, before.length + exact.length);
  // Another tool may use the property's name for something else.
  return mark && { ...mark, rival: Array.isArray(rival) && rival.length === 5 ? rival : undefined };
}

/**
 * A quote with the measures of its rival, if it has one.
 * @param {Quote} quote
 * @param {Range} range
 */
function withRival(quote, range) {
  const page = keptPage(documentOf(range));
  const mark = sketchOf(quote);
  const passage = touchedBy(page.words, ...stretchAt(page, range));
  const rival = mark && passage && rivalOf(mark, page, passage);
  return rival ? { ...quote, rival } : quote;
}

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
  const quote = {
    exact,
    prefix: reversed(contextOf(reversed(before.slice(-REACH)))),
    suffix: contextOf(after.slice(0, REACH)),
  };
  return [
    { type: "TextQuoteSelector", ...withRival(quote, range) },
    { type: "TextPositionSelector", start, end: start + [...exact].length },
  ].slice(0, isInShadow ? 1 : 2);
}
