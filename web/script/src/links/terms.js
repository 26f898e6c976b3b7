/** @import { SearchText } from "./search-text.js" */
import { UNSPACED } from "./folding.js";
import { isEdge } from "./word-breaks.js";

/**
 * A range of the search text that grows, word by word, towards a limit: rightwards (1) or leftwards (-1).
 * @typedef {{start: number, end: number, step: number, limit: number}} Term
 */

/**
 * A term with the context on its sides. An exact directive is one pin. A range is two: prefix and start, then end and
 * suffix. Context is missing where the directive has no such term, and empty where it has not been needed.
 * @typedef {{prefix?: Term, core: Term, suffix?: Term}} Pin
 */

/** A "word" longer than this, such as a line of Base64, is not worth a place in a link. */
export const LONGEST_WORD = 200;
/** What it costs, in characters of link, to run across something that other styles may change. */
export const SEAM_COST = 25;
/** Nodes that meet at a space are most often running text. */
const SPACED_SEAM_COST = 10;
/** Browsers agree least on line breaks inside a term. */
const NEWLINE_COST = 60;

/** @type {(start: number, end: number, step: number, limit: number) => Term} */
export const term = (start, end, step, limit) => ({ start, end, step, limit });

/**
 * @param {Term} [context]
 * @returns {context is Term}
 */
export const isUsed = (context) => !!context && context.start < context.end;

/** @type {(start: number, end: number) => number[]} */
export const indexes = (start, end) => Array.from({ length: end - start }, (_, i) => start + i);

/** @type {(values: number[]) => number} */
export const sum = (values) => values.reduce((total, value) => total + value, 0);

/**
 * Context not yet begun, on one side of an edge. It cannot grow if the engines do not take it as next to the edge.
 * @param {SearchText} page
 * @param {number} engines
 * @param {number} edge
 * @param {number} step
 */
export function contextAt(page, engines, edge, step) {
  const near = page.skipGap(edge, step);
  const apart =
    indexes(Math.min(edge, near), Math.max(edge, near) + 1).some((at) => page.noSkip[at] & engines) ||
    (step > 0 && page.noStart[near] & engines);
  const pageEdge = step > 0 ? page.length : 0;
  return term(near, near, step, apart ? near : pageEdge);
}

/**
 * A term and one more word, if there is any.
 * @param {SearchText} page
 * @param {number} engines
 * @param {Term} given
 */
export function withNextWord(page, engines, { start, end, step, limit }) {
  const from = step > 0 ? end : start;
  for (let at = from; at !== limit && Math.abs(at - from) < LONGEST_WORD;) {
    if ((at !== from || start < end) && !page.joins(at, engines)) return;
    at += step;
    if (!page.isGap(step > 0 ? at - 1 : at) && isEdge(page, at, engines) && !(step < 0 && page.noStart[at] & engines)) {
      return term(Math.min(start, at), Math.max(end, at), step, limit);
    }
  }
}

/** The price of the risks that a term runs. @type {(page: SearchText, term: Term) => number} */
export const riskOf = (page, { start, end }) =>
  sum(
    indexes(start + 1, end).map((at) => {
      if (page.spelled[at].includes("\n")) return NEWLINE_COST;
      if (!page.seams.has(at)) return 0;
      return page.isGap(at) || page.isGap(at - 1) ? SPACED_SEAM_COST : SEAM_COST;
    }),
  );

/** About how many characters it takes in a link. @type {(page: SearchText, term: Term) => number} */
export const encodedLengthOf = (page, { start, end }) =>
  sum(
    page.folded.slice(start, end).map((character) => {
      if (character > "\x7f") return character >= "\u0800" ? 9 : 6;
      return /[a-z\d]/.test(character) ? 1 : 3;
    }),
  );

/**
 * How much it says, in Latin letters: an ideograph is worth about three.
 * @type {(page: SearchText, term: Term) => number}
 */
export const substanceOf = (page, { start, end }) =>
  sum(
    page.folded
      .slice(start, end)
      .filter((character) => character > " ")
      .map((character) => (UNSPACED.test(character) ? 3 : 1)),
  );
