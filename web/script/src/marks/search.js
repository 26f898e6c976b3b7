// Finds a mark's passage among a page's words. `MarkSearch` in Java is the same. Scores are those of `alignment.js`.
/** @import { Mark } from "./format.js" */
/** @import { Place } from "./places.js" */
/** @import { Words } from "./words.js" */
import { weighed } from "./alignment.js";
import { stretchOf } from "./edges.js";
import { passageOf } from "./format.js";
import { candidatesOf } from "./candidates.js";
import { toWholeSentence } from "./neighbours.js";
import { byEnds, suggestions, unchanged, weightOf } from "./places.js";
import { signsOf } from "./signs.js";

// What a place must score beyond the luck that a page of its length gives.
const NEEDED_IF_UNIQUE = 80;
const NEEDED_AMONG_TWINS = 100;
const NEEDED_IF_EDITED = 180;
/** More is needed elsewhere when the old neighbours are still together, since the passage was then probably deleted. */
const NEEDED_AFTER_DELETION = 80;
/** What a matching digest adds, against a similar passage with a little more of the context. */
const UNCHANGED = 100;

/** @typedef {Place & {start: number, end: number, exact: boolean}} Found with its offsets in the words' text */

/** @type {WeakMap<Words, ReturnType<typeof weighed>>} */
const known = new WeakMap();

/** @param {Words} words */
export function sketched(words) {
  const page = known.get(words) ?? weighed(words.symbols);
  known.set(words, page);
  return page;
}

/** @type {(one: Place, other: Place) => boolean} */
const overlap = (one, other) => one.first < other.last && other.first < one.last;

/**
 * The places that fit a mark best: one if its passage is found.
 * @param {Mark} mark
 * @param {Words} words
 * @returns {{spans: Found[], stood?: number}} `stood` is the offset at which its old neighbours are without it
 */
export function search(mark, words) {
  const page = sketched(words);
  const inContext = suggestions(mark, words, page);
  const [likeliest] = inContext;
  const isDeleted = likeliest?.sides === 2 && !likeliest.place;
  const luck = Math.round(10 * Math.log2(page.symbols.length + 1));
  const floor = luck + (isDeleted ? NEEDED_AFTER_DELETION : 0);

  const twins = unchanged(mark, words, page);
  const needed = floor + (twins.length > 1 ? NEEDED_AMONG_TWINS : NEEDED_IF_UNIQUE);
  // On a page of a few words, all that a mark says may be less than that.
  const beatsRival = candidatesOf(mark, words);
  const enough = Math.min(needed, weightOf(mark.symbols, page));
  const same = twins.filter((place) => place.score >= enough && beatsRival(place));
  /** @param {(Place | undefined)[]} edited */
  const accepted = (edited) =>
    edited
      .flatMap((place) => place ?? [])
      .filter((place) => place.score >= floor + NEEDED_IF_EDITED && !same.some((other) => overlap(place, other)))
      .filter(beatsRival);

  let places = [...same, ...accepted(inContext.map(({ place }) => place))];
  if (!places.length) {
    // The old neighbours outshine a passage that has moved away from them.
    const alone = { ...mark, before: 0, symbols: passageOf(mark) };
    places = accepted(suggestions(mark, words, page, alone).map(({ place }) => place));
  }
  if (!places.length) places = accepted(byEnds(mark, words, page));

  /** @param {Place} place */
  const rankOf = ({ score, isSame }) => score + (isSame ? UNCHANGED : 0);
  const most = places.reduce((best, place) => Math.max(best, rankOf(place)), 0);
  const spans = places.filter((place) => rankOf(place) === most).map((place) => foundAt(mark, words, place));
  const hasNeighbours = likeliest?.sides && likeliest.score >= luck + NEEDED_AMONG_TWINS;
  return { spans, stood: hasNeighbours ? words.starts[likeliest.stood ?? -1] : undefined };
}

/**
 * @param {Mark} mark
 * @param {Words} words
 * @param {Place} place
 * @returns {Found}
 */
function foundAt(mark, words, place) {
  const { first, last } = place;
  const whole = mark.opens && mark.closes ? toWholeSentence(mark, words, place) : place;
  const isSame = !!place.isSame && whole.first === first && whole.last === last;
  const hasSameSigns = mark.signs === undefined || mark.signs === signsOf(words, first, last);
  return { ...place, ...stretchOf(mark, words, whole, isSame), exact: isSame && hasSameSigns && !mark.changed };
}
