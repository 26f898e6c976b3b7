// Says which places on a later page may be a passage, and which only look like it. `Candidates` in Java is the same.
/** @import { Mark } from "./format.js" */
/** @import { WordRange, Words } from "./words.js" */
import { isNeighbour } from "./neighbours.js";
import { NO_MEASURES, agreementOf, bestOn, greater } from "./rivals.js";

/** Edits elsewhere on a page may raise a score by this much. */
const BY_CHANCE = 2;

/**
 * Of a changed place. Rivals are measured at their best edges, so it is too.
 * @param {ReturnType<typeof agreementOf>} agreement
 * @param {WordRange} place
 */
function around({ half, eachLookalike }, place) {
  const [firsts, lasts] = [place.first, place.last].map((edge) => ({ first: edge - half, last: edge + half + 1 }));
  let best = NO_MEASURES;
  eachLookalike(firsts, lasts, (first, last, measures) => {
    best = greater(best, measures);
  });
  return best;
}

/**
 * What tells whether a place beats the rival or, where none is known, is not the stored context.
 * @param {Mark} mark
 * @param {Words} words
 * @returns {(place: WordRange & {isSame?: boolean}) => boolean}
 */
export function candidatesOf(mark, words) {
  const { rival } = mark;
  if (!rival) return (place) => !isNeighbour(mark, words, place);
  const agreement = agreementOf(mark, words.symbols);
  const [score, , , , second] = rival;
  /** @type {number | undefined} */
  let secondNow;
  return (place) => {
    const own = place.isSame ? agreement.ofSame(place) : around(agreement, place);
    if (own.some((value, i) => value > rival[i])) return true;
    // The rival accounts for one good place. If there are two, the passage is still there.
    const good = second + Math.max(BY_CHANCE, Math.trunc((score - second) / 3));
    if (own[0] <= good) return false;
    secondNow ??= bestOn(mark, words.symbols)[4];
    return secondNow > good;
  };
}
