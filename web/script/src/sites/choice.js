// Chooses the page that has a mark's passage now. `Whereabouts` in Java is the same.
/** @import { Mark } from "../marks/format.js" */
/** @import { Found } from "../marks/search.js" */
/** @import { Words } from "../marks/words.js" */
/** @import { Arrival } from "../types.js" */
/** @import { Index, Nominee } from "./index.js" */
import { search } from "../marks/search.js";
import { areFew } from "../marks/words.js";
import { nameOf } from "./addresses.js";
import { keysOf } from "./keys.js";

/** How much of an edited passage another page must have, with its old neighbours on no side, on one and on both. */
const SHARES = [0.75, 0.6, 0.5];
/** What an edited passage must score there. */
const NEEDED = 400;
/** A score counts as better than another by this much, which is about four words. */
const BETTER = 200;

/** @typedef {Nominee & {found: Found}} Sighting */

/**
 * A passage on another page than its link's, if the evidence will do.
 * @param {Mark} mark
 * @param {Words} words
 */
function findMoved(mark, words) {
  const { spans } = search(mark, words);
  if (spans.length !== 1) return;
  const [found] = spans;
  const isShown = found.isSame || (found.share >= SHARES[found.sides] && found.score >= NEEDED);
  return isShown && (found.sides || !areFew(words, found.first, found.last)) ? found : undefined;
}

/** @type {(one: Sighting, other: Sighting) => number} */
const byMerit = (one, other) =>
  +one.isRepeat - +other.isRepeat ||
  +!one.found.isSame - +!other.found.isSame ||
  other.found.sides - one.found.sides ||
  Math.trunc((other.found.score - one.found.score) / BETTER);

/**
 * Words that stand on two unrelated pages, with their old neighbours on neither, are a stock phrase.
 * @type {(best: Sighting, other: Sighting) => boolean}
 */
const showsStock = (best, other) =>
  !best.found.sides &&
  other.found.isSame === best.found.isSame &&
  !other.isRepeat &&
  nameOf(other.page) !== nameOf(best.page);

/**
 * Changed words beside an old neighbour give way only to words that have more of those.
 * @type {(other: Sighting, here: Found) => boolean}
 */
const beats = ({ found, isRepeat }, here) =>
  (!here.sides || found.sides > here.sides) && ((found.isSame && !isRepeat) || found.score >= here.score + BETTER);

/** @param {Found} found */
const statusOf = ({ exact }) => (exact ? "exact" : "changed");

/**
 * @param {Mark} mark
 * @param {{named: string, page: string, words?: Words}} own the link's page, and that or its successor with its words
 * @param {Index | undefined} index
 * @param {(page: string) => Promise<Words | undefined>} wordsAt
 * @returns {Promise<{status: Arrival["status"], page: string}>}
 */
export async function choose(mark, own, index, wordsAt) {
  const spans = own.words ? search(mark, own.words).spans : [];
  const [here] = spans;
  if (spans.length > 1) return { status: "ambiguous", page: own.page };
  /** @type {{status: Arrival["status"], page: string}} */
  const staying = { status: here ? statusOf(here) : "gone", page: own.page };
  if (here?.isSame || here?.sides === 2 || !index) return staying;

  const nominees = await index.nominees(keysOf(mark), own.named, own.page);
  const opened = nominees.map(async (nominee) => {
    const words = await wordsAt(nominee.page);
    const found = words && findMoved(mark, words);
    return found ? [{ ...nominee, found }] : [];
  });
  const sightings = (await Promise.all(opened)).flat();
  const [best] = sightings.sort(byMerit);
  if (best && !sightings.some((other) => showsStock(best, other)) && (!here || beats(best, here)))
    return { status: statusOf(best.found), page: best.page };
  // After a split, the part that has its old neighbours is where it would be.
  return !here && own.page !== own.named && nominees[0]?.lead > 1
    ? { status: "gone", page: nominees[0].page }
    : staying;
}
