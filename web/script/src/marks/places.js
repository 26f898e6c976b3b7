// The places on a page that may be a mark's passage. `Places` in Java is the same. Scores are those of `alignment.js`.
/** @import { Alignment, Pair, Sketched } from "./alignment.js" */
/** @import { Mark } from "./format.js" */
/** @import { Words } from "./words.js" */
import { agreement, alignments } from "./alignment.js";
import { widened } from "./edges.js";
import { PASSAGE_WORDS, digestOf, passageOf, suffixOf } from "./format.js";
import { withoutNeighbours } from "./neighbours.js";
import { indexesOf, substanceOf } from "./words.js";

/** Context counts as still there from about four words on. */
const SIDE = 200;
/** How much of an edited passage must be left, with context on no side, on one and on both. */
const SHARES = [0.6, 0.45, 0.35];
/** Up to so much more must be left where the words are only characters, many of which any two sentences share. */
const THIN_SHARE = 0.25;
const CANDIDATES = 3;
/** So many words at each end will do for a passage that has lost its middle, and one more if that is rewritten. */
const END_WORDS = 2;

/**
 * The words from `first` up to `last`.
 * @typedef {object} Place
 * @property {number} first
 * @property {number} last
 * @property {number} score
 * @property {number} share how much of the passage is left, from 0 to 1
 * @property {number} sides on how many it has its old neighbours
 * @property {boolean} [isSame] whether it has the very words
 */
/** @typedef {{place?: Place, sides: number, score: number, stood?: number}} Suggestion `stood` is a word's index */

/** Which word of the passage one of its kept symbols stands for. @type {(mark: Mark, index: number) => number} */
const wordAt = ({ count }, index) => (index < PASSAGE_WORDS / 2 ? index : index + Math.max(0, count - PASSAGE_WORDS));

/** @type {(symbols: number[], page: Sketched) => number} */
export const weightOf = (symbols, { weights }) => symbols.reduce((sum, symbol) => sum + weights[symbol], 0);

/** The symbols before the passage, nearest first. @param {Mark} mark */
export const prefixOf = ({ symbols, before }) => symbols.slice(0, before).reverse();

/**
 * How well the words around a place agree with the passage's old neighbours.
 * @param {Mark} mark
 * @param {Sketched} page
 * @param {number} first
 * @param {number} last
 */
function contextOf(mark, page, first, last) {
  const left = agreement(prefixOf(mark), page, first - 1, -1);
  const right = agreement(suffixOf(mark), page, last, 1);
  return { sides: [left, right].filter((side) => side >= SIDE).length, score: left + right };
}

/** What agreeing on one of the page's words is worth. @type {(words: Words, page: Sketched, at: number) => number} */
const worthAt = (words, page, at) => Math.floor((page.weights[page.symbols[at]] * substanceOf(words, at)) / 100);

/**
 * Every place that has the very words.
 * @param {Mark} mark
 * @param {Words} words
 * @param {Sketched} page
 */
export function unchanged(mark, words, page) {
  const passage = passageOf(mark);
  /** @type {Place[]} */
  const places = [];
  for (const first of indexesOf(passage[0], page.symbols)) {
    const last = first + mark.count;
    const fits = passage.every((symbol, i) => page.symbols[first + wordAt(mark, i)] === symbol);
    if (fits && digestOf(words.hashes.slice(first, last)) === mark.digest) {
      const { sides, score } = contextOf(mark, page, first, last);
      places.push({ first, last, isSame: true, share: 1, sides, score: score + weightOf(passage, page) });
    }
  }
  return places;
}

/**
 * Every place that has the passage's first and last words, by which a text directive would still find it. Its middle
 * is deleted or, between its old neighbours, rewritten.
 * @param {Mark} mark
 * @param {Words} words
 * @param {Sketched} page
 */
export function byEnds(mark, words, page) {
  const passage = passageOf(mark);
  const kept = mark.count > PASSAGE_WORDS ? PASSAGE_WORDS / 2 : passage.length;
  const head = passage.slice(0, kept);
  const tail = passage.slice(-kept).reverse();
  /** The words that agree in a row. @type {(symbols: number[], from: number, step: number) => number[]} */
  function run(symbols, from, step) {
    const agreeing = [];
    for (let at = from; agreeing.length < kept && page.symbols[at] === symbols[agreeing.length]; at += step)
      agreeing.push(at);
    return agreeing;
  }
  /** @type {Place[]} */
  const places = [];
  for (const first of indexesOf(head[0], page.symbols)) {
    const opening = run(head, first, 1);
    if (opening.length < END_WORDS) continue;
    for (let last = first + 2 * END_WORDS; last <= first + 2 * mark.count; last++) {
      const closing = run(tail, last - 1, -1);
      if (closing.length < END_WORDS) continue;
      const { sides, score } = contextOf(mark, page, first, last);
      const left = [...new Set([...opening, ...closing])].filter((at) => first <= at && at < last);
      const isRewritten = sides === 2 && Math.min(opening.length, closing.length) > END_WORDS;
      if (left.length === last - first || isRewritten) {
        const worth = left.reduce((sum, at) => sum + worthAt(words, page, at), 0);
        places.push({ first, last, share: Math.min(1, left.length / mark.count), sides, score: score + worth });
      }
    }
  }
  return places;
}

/**
 * What the best few alignments suggest, best first.
 * @param {Mark} mark
 * @param {Words} words
 * @param {Sketched} page
 * @param {Mark} aligned the mark, or a part of it
 */
export const suggestions = (mark, words, page, aligned = mark) =>
  alignments(aligned, page, CANDIDATES).map((alignment) => {
    const suggestion = suggestionOf(aligned, words, page, alignment);
    const { place } = suggestion;
    return { ...suggestion, place: place && { ...place, ...withoutNeighbours(mark, words, place) } };
  });

/**
 * The passage that an alignment suggests, if enough of it is left.
 * @param {Mark} mark
 * @param {Words} words
 * @param {Sketched} page
 * @param {Alignment} alignment
 * @returns {Suggestion}
 */
function suggestionOf(mark, words, page, alignment) {
  const { pairs } = alignment;
  const passage = passageOf(mark);
  const left = pairs.filter(({ row }) => row < mark.before);
  const right = pairs.filter(({ row }) => row >= mark.before + passage.length);
  const inside = pairs.slice(left.length, pairs.length - right.length);
  /** @param {Pair[]} some */
  const weight = (some) => some.reduce((sum, { at }) => sum + page.weights[page.symbols[at]], 0);
  /** @param {Pair[]} some */
  const worth = (some) => some.reduce((sum, { at }) => sum + worthAt(words, page, at), 0);
  const sides = [left, right].filter((side) => weight(side) >= SIDE).length;
  const score = alignment.score - weight(pairs) + worth(pairs);
  const share = weight(inside) / weightOf(passage, page);
  if (!inside.length || share < SHARES[sides] + THIN_SHARE * (1 - worth(inside) / weight(inside))) {
    const afterLeft = (left.at(-1)?.at ?? 0) + 1;
    return { sides, score, stood: left.length >= right.length ? afterLeft : right[0].at };
  }
  const [head, tail] = [inside[0], inside[inside.length - 1]];
  const first = widened(words, {
    edge: head.at,
    step: -1,
    missing: wordAt(mark, head.row - mark.before),
    room: head.at - (left.at(-1)?.at ?? -1) - 1,
    atSentence: mark.opens,
  });
  const last = widened(words, {
    edge: tail.at + 1,
    step: 1,
    missing: mark.count - 1 - wordAt(mark, tail.row - mark.before),
    room: (right[0]?.at ?? page.symbols.length) - tail.at - 1,
    atSentence: mark.closes,
  });
  return { place: { first, last, score, share, sides }, sides, score };
}
