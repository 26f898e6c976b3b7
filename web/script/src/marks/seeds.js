// Says where on a long page a mark is worth aligning. `Seeds` in Java is the same.
/** @import { Mark } from "./format.js" */
/** @import { WordRange } from "./words.js" */
import { PASSAGE_WORDS } from "./format.js";
import { BASE } from "./words.js";

/** Votes for starts that are so many words apart count together. */
const BAND = 16;
const STRETCHES = 8;

/**
 * Each pair of the page's symbols that the mark has too votes for where the mark would then start.
 * @param {Mark} mark
 * @param {Uint8Array} page
 */
function votesOf({ symbols, before, count }, page) {
  const middle = Math.max(0, count - PASSAGE_WORDS);
  const offsets = new Uint16Array(BASE * BASE);
  for (let row = 1; row < symbols.length; row++)
    offsets[symbols[row - 1] * BASE + symbols[row]] = row + (row < before + PASSAGE_WORDS / 2 ? 0 : middle);
  const votes = new Int32Array(Math.floor(page.length / BAND) + 3);
  for (let at = 1; at < page.length; at++) {
    const offset = offsets[page[at - 1] * BASE + page[at]];
    if (!offset) continue;
    const band = Math.floor(Math.max(0, at - offset) / BAND);
    votes[band]++;
    votes[band + 1]++;
  }
  return votes;
}

/**
 * The stretches with most votes; all of a short page.
 * @param {Mark} mark
 * @param {Uint8Array} page
 * @returns {WordRange[]}
 */
export function stretchesFor(mark, page) {
  const reach = mark.count + 3 * BAND;
  if (page.length < 2 * STRETCHES * (2 * reach + mark.count)) return [{ first: 0, last: page.length }];
  const votes = votesOf(mark, page);
  return Array.from({ length: STRETCHES }, () => {
    let best = 0;
    for (let band = 1; band < votes.length; band++) if (votes[band] > votes[best]) best = band;
    votes.fill(-1, Math.max(0, best - 1), best + 2);
    return { first: Math.max(0, best * BAND - reach), last: Math.min(page.length, best * BAND + mark.count + reach) };
  });
}
