// The best that any other words of a page could do for a passage. The manual's page on stored formats defines the
// measures. `Rival`, `RivalSearch` and `Agreement` in Java are the same.
/** @import { Mark } from "./format.js" */
/** @import { PageWords } from "./page.js" */
/** @import { WordRange, Words } from "./words.js" */
import { BY_CHANCE, passageOf, suffixOf } from "./format.js";
import { BASE, indexesOf, touchedBy } from "./words.js";

/** A look-alike with a lower score would never be taken for the passage. */
const LEAST_SCORE = 6;
/** A look-alike has from half to twice the passage's words, and at most so many more or fewer. */
const SLACK = 100;
/** So many starts share one bound on how well any of their ends agrees. */
const BLOCK = 32;

/** @typedef {number[]} Measures a place's score, its core, and its agreement before and after the passage */

/** @type {Measures} */
export const NO_MEASURES = [0, 0, BY_CHANCE, BY_CHANCE];

/** The greater of each. @type {(one: number[], other: number[]) => number[]} */
export const greater = (one, other) => one.map((value, i) => Math.max(value, other[i]));

/** @type {(values: Uint8Array, from: number, to: number) => number} */
function greatest(values, from, to) {
  let most = 0;
  for (let i = Math.max(0, from); i < Math.min(to, values.length); i++) most = Math.max(most, values[i]);
  return most;
}

/**
 * What counts how many of some symbols agree in order with as many of a page's, by Hyyrö's bit-parallel method.
 * @param {number[]} run
 * @param {Uint8Array} page
 * @returns {(from: number) => number}
 */
function counterOf(run, page) {
  const places = new Int32Array(BASE);
  for (const [i, symbol] of run.entries()) places[symbol] |= 1 << i;
  return (from) => {
    let unmatched = -1;
    for (let at = Math.max(0, from), end = Math.min(page.length, from + run.length); at < end; at++) {
      const matched = unmatched & places[page[at]];
      unmatched = (unmatched + matched) | (unmatched - matched);
    }
    let count = 0;
    for (let bits = ~unmatched; bits; bits &= bits - 1) count++;
    return count;
  };
}

/**
 * Takes the measures of places on a page.
 * @param {Mark} mark
 * @param {Uint8Array} page
 */
export function agreementOf(mark, page) {
  const [prefix, passage, suffix] = [mark.symbols.slice(0, mark.before), passageOf(mark), suffixOf(mark)];
  const half = Math.ceil(passage.length / 2);
  const runs = [prefix, passage.slice(0, half), passage.slice(half), suffix];
  const [before, head, tailFrom, after] = runs.map((run) => counterOf(run, page));
  /** @param {number} last */
  const tail = (last) => tailFrom(last - passage.length + half);
  const shortest = Math.max(Math.ceil(mark.count / 2), mark.count - SLACK);
  const longest = Math.min(2 * mark.count, mark.count + SLACK);

  /** @type {(first: number, last: number, inside: number, core: number) => Measures} */
  function measuresOf(first, last, inside, core) {
    const [left, right] = [before(first - prefix.length), after(last)];
    return [left + inside + right, core, left, right];
  }

  return {
    half,

    /** Of a place that has the passage's very words. @param {WordRange} place */
    ofSame({ first, last }) {
      let [left, right] = [0, 0];
      while (left < prefix.length && prefix.at(-1 - left) === page[first - 1 - left]) left++;
      while (right < suffix.length && suffix[right] === page[last + right]) right++;
      return measuresOf(first, last, head(first) + tail(last), passage.length + left + right);
    },

    /**
     * Visits the places with half of the passage that start at some words and end before others.
     * @param {WordRange} firsts
     * @param {WordRange} lasts
     * @param {(first: number, last: number, measures: Measures) => void} visit
     */
    eachLookalike(firsts, lasts, visit) {
      const tails = new Uint8Array(lasts.last - lasts.first);
      for (let i = 0; i < tails.length; i++) tails[i] = tail(lasts.first + i);
      for (let first = firsts.first, bestTail = 0; first < firsts.last; first++) {
        if ((first - firsts.first) % BLOCK === 0)
          bestTail = greatest(tails, first + shortest - lasts.first, first + BLOCK + longest - lasts.first);
        const inHead = head(first);
        const end = inHead + bestTail < half ? 0 : Math.min(lasts.last, first + longest + 1);
        for (let last = Math.max(lasts.first, first + shortest); last < end; last++) {
          const inside = inHead + tails[last - lasts.first];
          if (inside >= half) visit(first, last, measuresOf(first, last, inside, Math.min(inside, passage.length - 1)));
        }
      }
    },
  };
}

/**
 * The greatest measures of a page's look-alikes and twins, and then the best score apart from the best place.
 * @param {Mark} mark
 * @param {Uint8Array} page
 * @param {WordRange[]} twins
 */
export function bestOn(mark, page, twins = []) {
  const { ofSame, eachLookalike } = agreementOf(mark, page);
  const scores = new Uint8Array(page.length + 1);
  const lasts = new Int32Array(page.length + 1);
  let best = NO_MEASURES;
  /** @type {(first: number, last: number, measures: Measures) => void} */
  function add(first, last, measures) {
    best = greater(best, measures);
    if (measures[0] > scores[first]) [scores[first], lasts[first]] = [measures[0], last];
  }
  eachLookalike({ first: 0, last: page.length }, { first: 0, last: page.length + 1 }, (first, last, measures) => {
    if (measures[0] >= LEAST_SCORE) add(first, last, measures);
  });
  for (const twin of twins) add(twin.first, twin.last, ofSame(twin));
  const top = scores.indexOf(best[0]);
  let second = 0;
  for (let first = 0; first < scores.length; first++)
    if (lasts[first] <= top || first >= lasts[top]) second = Math.max(second, scores[first]);
  return [...best, second];
}

/**
 * On the passage's own page, with a stretch of that cut out.
 * @type {(cut: WordRange, mark: Mark, words: Words, passage: WordRange) => number[]}
 */
function without(cut, mark, { hashes, symbols }, passage) {
  const rest = hashes.slice(0, cut.first).concat(hashes.slice(cut.last));
  const own = hashes.slice(passage.first, passage.last);
  const twins = indexesOf(own[0], rest)
    .filter((first) => own.every((hash, i) => rest[first + i] === hash))
    .map((first) => ({ first, last: first + own.length }));
  return bestOn(mark, symbols.slice().copyWithin(cut.first, cut.last).subarray(0, rest.length), twins);
}

/**
 * Searches a page as it would be without a passage: once without just its words, and once without its whole block.
 * @param {Mark} mark
 * @param {PageWords} page
 * @param {WordRange} passage
 * @returns {number[] | undefined} as `bestOn` gives them
 */
export function rivalOf(mark, { words, blocks }, passage) {
  const { starts, ends } = words;
  const around = blocks.find(([start, end]) => start <= starts[passage.first] && ends[passage.last - 1] <= end);
  const block = (around && touchedBy(words, ...around)) ?? passage;
  const alone = without(passage, mark, words, passage);
  const isWhole = block.first === passage.first && block.last === passage.last;
  const [best, ...rest] = isWhole ? alone : greater(alone, without(block, mark, words, passage));
  // The passage itself must always count, even beside a perfect copy.
  const score = Math.min(mark.symbols.length - 1, best);
  return score > 0 ? [score, ...rest] : undefined;
}
