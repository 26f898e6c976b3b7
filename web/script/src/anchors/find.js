// Finds a stored quote: by its letters if those are unchanged, and else by its words, as a link's mark is found.
/** @import { Found, Quote } from "../types.js" */
/** @import { Mark } from "../marks/format.js" */
/** @import { PageWords } from "../marks/page.js" */
import { stretchOf } from "../marks/edges.js";
import { locateMark, rangeOf } from "../marks/follow.js";
import { candidatesOf } from "../marks/candidates.js";
import { toWholeSentence } from "../marks/neighbours.js";
import { keptPage, stretchAt } from "../marks/page.js";
import { touchedBy } from "../marks/words.js";
import { withoutSpaces } from "../text.js";
import { sketchOf } from "./describe.js";
import { lettersOf } from "./letters.js";

/** So many characters of a quote and its context must agree, if it has that many. */
const SUFFICIENT = 24;
/** A prefix that stops like this leaves a sentence unfinished. */
const IN_SENTENCE = /[\p{L}\p{N},;][ \xa0]+$/u;
const SENTENCES = /^["“‘(]?\p{Lu}.*\s.*[.!?]["'”’)]*$/su;
const STOP = /^[.!?]["'”’)]*/;

/**
 * How many characters of some context agree with a text, from an offset on in a direction.
 * @type {(context: string, text: string, from: number, step: number) => number}
 */
function agreeing(context, text, from, step) {
  let count = 0;
  while (count < context.length && context.at(step > 0 ? count : -1 - count) === text[from + step * count]) count++;
  return count;
}

/** With its full stop, or up to that. `Scrutiny` in Java is the same. @param {Partial<Quote>} quote */
const wasWholeSentence = ({ exact = "", prefix = "", suffix = "" }) =>
  SENTENCES.test(exact.trim() + (STOP.exec(suffix)?.[0] ?? "")) && !!(prefix + suffix) && !IN_SENTENCE.test(prefix);

/**
 * What tells what a quote's own letters are, on a page where its context has changed: nothing if they are a twin's.
 * @param {Mark} mark
 * @param {PageWords} page
 * @returns {(range: Range) => Found | undefined}
 */
function scrutinyOf(mark, page) {
  const beatsRival = candidatesOf(mark, page.words);
  return (range) => {
    const touched = touchedBy(page.words, ...stretchAt(page, range));
    if (!touched) return { status: "exact", range };
    const place = { ...touched, isSame: true };
    if (!beatsRival(place)) return;
    const whole = mark.opens && mark.closes ? toWholeSentence(mark, page.words, place) : place;
    if (whole.first === place.first && whole.last === place.last) return { status: "exact", range };
    return { status: "changed", range: rangeOf(page, stretchOf(mark, page.words, whole, false)) };
  };
}

/** @param {Partial<Quote>} quote */
function markFor(quote) {
  const mark = sketchOf(quote);
  const isWhole = wasWholeSentence(quote);
  return mark && { ...mark, opens: mark.opens || isWhole, closes: mark.closes || isWhole, changed: true };
}

/**
 * Finds a quote whose letters are unchanged. Of twins, it is the one with most context left, or failing that the one
 * that is less than half as far from its old position as any other.
 * @param {Document} doc
 * @param {Partial<Quote>} quote
 * @returns {Found}
 */
export function findExact(doc, quote) {
  const page = keptPage(doc);
  const letters = lettersOf(doc, page);
  const { text } = letters;
  const [words, before, after] = [quote.exact, quote.prefix, quote.suffix].map((part) => withoutSpaces(part ?? ""));
  const all = (before + words + after).length;
  const hint = quote.start === undefined ? NaN : letters.before(quote.start);
  const places = [];
  for (let at = words ? text.indexOf(words) : -1; at >= 0; at = text.indexOf(words, at + 1)) {
    const evidence = words.length + agreeing(before, text, at - 1, -1) + agreeing(after, text, at + words.length, 1);
    if (evidence >= Math.min(SUFFICIENT, all)) places.push({ at, evidence, distance: Math.abs(at - hint) });
  }
  places.sort((one, other) => other.evidence - one.evidence || one.distance - other.distance);

  const mark = places[0]?.evidence < all ? markFor(quote) : undefined;
  const scrutinised = mark && scrutinyOf(mark, page);
  const admitted = [];
  for (const place of places) {
    const range = letters.rangeOf(place.at, place.at + words.length);
    /** @type {Found | undefined} */
    const found = scrutinised ? scrutinised(range) : { status: "exact", range };
    if (found) admitted.push({ ...place, found });
    if (admitted.length > 1) break;
  }
  const [best, second] = admitted;
  if (!best) return { status: "gone" };
  const isTie = second?.evidence === best.evidence && !(second.distance > 2 * best.distance);
  return isTie ? { status: "ambiguous" } : best.found;
}

/**
 * @param {Document} doc
 * @param {Partial<Quote>} quote
 * @returns {Found}
 */
export function find(doc, quote) {
  const found = findExact(doc, quote);
  const mark = found.status === "gone" && markFor(quote);
  return mark ? locateMark(mark, keptPage(doc)).result : found;
}
