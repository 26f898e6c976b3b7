// Finds the other places where any engine might match a term. It errs towards finding them.
/** @import { SearchText } from "./search-text.js" */
/** @import { Pin, Term } from "./terms.js" */
import { isUsed } from "./terms.js";
import { mayBreak } from "./word-breaks.js";

/** An engine pays for every occurrence of a directive's first term; this many are cheap. */
const RARE = 24;
const LIST_NUMBER = /^(\d+|[a-z]|[ivxlc]+)?\.?$/;

/** @type {(page: SearchText, term: Term) => string} */
export const foldedOf = (page, { start, end }) => page.text.slice(start, end);

/**
 * Whether a pin also matches so far from its own place.
 * @param {SearchText} page
 * @param {Pin} pin
 * @param {number} shift
 */
export function fitsAt(page, { prefix, core, suffix }, shift) {
  /** @type {(term: Term, index: number) => boolean} */
  const isAt = (term, index) => index >= 0 && page.text.startsWith(foldedOf(page, term), index);
  let first = core.start + shift;
  let last = core.end + shift;
  if (!isAt(core, first)) return false;
  if (isUsed(prefix)) {
    first = page.skipGap(first, -1) - (prefix.end - prefix.start);
    if (!isAt(prefix, first)) return false;
  }
  if (isUsed(suffix)) {
    const next = page.skipGap(last, 1);
    if (!isAt(suffix, next)) return false;
    last = next + (suffix.end - suffix.start);
  }
  return mayBreak(page, first) && mayBreak(page, last);
}

/**
 * How far from a pin the first other place is where it fits, from an index on; 0 if there is none.
 * @param {SearchText} page
 * @param {Pin} pin
 * @param {number} from
 */
export function firstRival(page, pin, from) {
  const folded = foldedOf(page, pin.core);
  for (let at = page.text.indexOf(folded, from); at >= 0; at = page.text.indexOf(folded, at + 1)) {
    const shift = at - pin.core.start;
    if (shift && fitsAt(page, pin, shift)) return shift;
  }
  return 0;
}

/** @type {(page: SearchText, term: Term) => boolean} */
export const isCommon = (page, term) => page.text.split(foldedOf(page, term), RARE + 2).length > RARE + 1;

/**
 * Whether a search for a term from an index on meets it in a phantom first, where Firefox stops.
 * @param {SearchText} page
 * @param {Term} term
 * @param {number} from
 */
export function isInPhantom(page, term, from) {
  const folded = foldedOf(page, term);
  return page.phantoms.some(
    ([index, words]) =>
      index >= from &&
      index <= term.start &&
      (words.includes(folded) || (LIST_NUMBER.test(folded) && LIST_NUMBER.test(words.trim()))),
  );
}
