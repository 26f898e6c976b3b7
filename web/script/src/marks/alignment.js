// Local alignment (Smith and Waterman, with Gotoh's gaps) of a mark's symbols with a page's. `Aligner` in Java is the
// same. Scores are tenths of a bit: how much likelier the page's words are if they are the mark's than if they are not.
/** @import { Mark } from "./format.js" */
import { PASSAGE_WORDS } from "./format.js";
import { stretchesFor } from "./seeds.js";
import { BASE } from "./words.js";

const MISMATCH = 22;
/** What the first word of a run that was added or dropped costs, and each further one. */
const OPEN = 40;
const EXTEND = 10;
/** What it costs a long passage to have doubled in length. */
const DOUBLING = 300;
/** A score that any page has by chance, all over. */
const NOISE = 150;
/** How many more words than the mark has an alignment may take in. */
const SLACK = 200;
/** Keeps a short page from making any symbol seem very rare. */
const SMOOTHING = 4;

/** @typedef {{symbols: Uint8Array, weights: number[]}} Sketched a page's symbols, and what agreeing on each is worth */
/** @typedef {{row: number, at: number}} Pair a symbol that agrees: its index in the mark, and on the page */
/** @typedef {{score: number, pairs: Pair[]}} Alignment */

/**
 * A common symbol says less than a rare one.
 * @param {Uint8Array} symbols
 * @returns {Sketched}
 */
export function weighed(symbols) {
  const counts = Array(BASE).fill(SMOOTHING);
  for (const symbol of symbols) counts[symbol]++;
  return {
    symbols,
    weights: counts.map((count) => Math.round(10 * Math.log2((symbols.length + SMOOTHING * BASE) / count))),
  };
}

/** The row before which a long passage's middle is left out, or -1. @param {Mark} mark */
const jointOf = ({ before, count }) => (count > PASSAGE_WORDS ? before + PASSAGE_WORDS / 2 : -1);

/** What each word costs that the page has more or fewer in the middle. @param {Mark} mark */
const driftOf = ({ count }) => Math.ceil(DOUBLING / count);

/**
 * Carries scores over the words that a mark leaves out.
 * @param {Mark} mark
 * @param {Int16Array} scores
 */
function acrossMiddle(mark, scores) {
  const middle = mark.count - PASSAGE_WORDS;
  const drift = driftOf(mark);
  const carried = new Int16Array(scores.length);
  for (let at = 0; at + middle < scores.length; at++) carried[at + middle] = scores[at];
  // A middle that has shrunk may leave the end of the passage where a whole one would be past the end of the page.
  const last = scores.length - 1;
  for (let at = Math.max(0, scores.length - middle); at <= last; at++)
    carried[last] = Math.max(carried[last], scores[at] - drift * (at + middle - last));
  for (let at = 1; at <= last; at++) carried[at] = Math.max(carried[at], carried[at - 1] - drift);
  for (let at = last; at > 0; at--) carried[at - 1] = Math.max(carried[at - 1], carried[at] - drift);
  return carried;
}

/**
 * @param {Mark} mark
 * @param {Sketched} page
 * @param {(scores: Int16Array) => void} onRow gets, for each symbol of the mark, the best score that ends before each
 *   of the page's
 */
function align(mark, { symbols, weights }, onRow) {
  const size = symbols.length + 1;
  const dropping = new Int16Array(size);
  let above = new Int16Array(size);
  let scores = new Int16Array(size);
  for (let row = 0; row < mark.symbols.length; row++) {
    const symbol = mark.symbols[row];
    if (row === jointOf(mark)) {
      above = acrossMiddle(mark, above);
      above[0] = 0;
      dropping.fill(0);
    }
    fillRow(scores, above, dropping, symbols, symbol, weights[symbol]);
    onRow(scores);
    [above, scores] = [scores, above];
  }
}

/**
 * @type {(
 *   scores: Int16Array, above: Int16Array, dropping: Int16Array, symbols: Uint8Array, symbol: number, weight: number
 * ) => void}
 */
function fillRow(scores, above, dropping, symbols, symbol, weight) {
  for (let at = 1, adding = 0, score = 0; at < scores.length; at++) {
    adding = Math.max(adding - EXTEND, score - OPEN);
    const dropped = Math.max(dropping[at] - EXTEND, above[at] - OPEN, 0);
    score = Math.max(above[at - 1] + (symbols[at - 1] === symbol ? weight : -MISMATCH), adding, dropped);
    dropping[at] = dropped;
    scores[at] = score;
  }
}

/** @type {(best: Int16Array, scores: Int16Array) => void} */
function raise(best, scores) {
  for (let at = 0; at < scores.length; at++) if (scores[at] > best[at]) best[at] = scores[at];
}

/**
 * The best alignment that ends at a place.
 * @param {Mark} mark
 * @param {Sketched} page
 * @param {number} end
 * @returns {Alignment}
 */
function traced(mark, { symbols, weights }, end) {
  const from = Math.max(0, end - 2 * mark.count - SLACK);
  /** @type {Int16Array[]} */
  const rows = [new Int16Array(end - from + 1)];
  align(mark, { symbols: symbols.subarray(from, end), weights }, (scores) => rows.push(scores.slice()));
  let at = end - from;
  let row = rows.reduce((best, scores, i) => (scores[at] > rows[best][at] ? i : best), 0);
  const score = rows[row][at];

  const joint = jointOf(mark);
  /** @type {Int16Array | undefined} */
  let beforeMiddle = row > joint ? rows[joint] : undefined;
  if (beforeMiddle) rows[joint] = acrossMiddle(mark, beforeMiddle);
  /** @type {Pair[]} */
  const pairs = [];
  while (at > 0 && rows[row][at] > 0) {
    const here = rows[row][at];
    const agrees = symbols[from + at - 1] === mark.symbols[row - 1];
    if (beforeMiddle && row === joint) {
      const expected = at - (mark.count - PASSAGE_WORDS);
      const origin = beforeMiddle.findIndex((carried, i) => carried - driftOf(mark) * Math.abs(i - expected) === here);
      if (origin > at) break;
      [at, rows[joint], beforeMiddle] = [origin, beforeMiddle, undefined];
    } else if (here === rows[row - 1][at - 1] + (agrees ? weights[mark.symbols[row - 1]] : -MISMATCH)) {
      [row, at] = [row - 1, at - 1];
      if (agrees) pairs.unshift({ row, at: from + at });
    } else {
      let gap = 1;
      const opens = (/** @type {number | undefined} */ before) => before === here + OPEN + EXTEND * (gap - 1);
      while (gap < at + row && !opens(rows[row][at - gap]) && !opens(rows[row - gap]?.[at])) gap++;
      if (opens(rows[row][at - gap]) || gap > row) at -= gap;
      else row -= gap;
    }
  }
  return { score, pairs };
}

/**
 * The best few alignments that lie apart, best first.
 * @param {Mark} mark
 * @param {Sketched} page
 * @param {number} most
 */
export function alignments(mark, page, most) {
  const best = new Int16Array(page.symbols.length + 1);
  const stretches = stretchesFor(mark, page.symbols).sort((one, other) => one.first - other.first);
  for (const { first, last } of stretches) {
    const part = best.subarray(first, last + 1);
    align(mark, { ...page, symbols: page.symbols.subarray(first, last) }, (scores) => raise(part, scores));
  }
  /** @type {Alignment[]} */
  const found = [];
  while (found.length < most) {
    let end = 0;
    for (const { first, last } of stretches) for (let at = first; at <= last; at++) if (best[at] > best[end]) end = at;
    if (best[end] < NOISE) break;
    const alignment = traced(mark, page, end);
    found.push(alignment);
    // A score fades slowly past the end of its alignment.
    let faded = end + 1;
    while (best[faded] >= NOISE && (faded - end) * EXTEND < alignment.score) faded++;
    best.fill(0, alignment.pairs[0]?.at ?? end, faded);
  }
  return found;
}

/**
 * How well context agrees with the page, outwards from the edge of a passage.
 * @param {number[]} context nearest first
 * @param {Sketched} page
 * @param {number} from the page's symbol next to the passage
 * @param {number} step 1 or -1
 */
export function agreement(context, { symbols, weights }, from, step) {
  let above = Array.from({ length: context.length + 5 }, (_, distance) => -MISMATCH * distance);
  let best = 0;
  for (const symbol of context) {
    const scores = [above[0] - MISMATCH];
    for (let i = 1; i < above.length; i++) {
      const paired = above[i - 1] + (symbols[from + step * (i - 1)] === symbol ? weights[symbol] : -MISMATCH);
      scores[i] = Math.max(paired, above[i] - MISMATCH, scores[i - 1] - MISMATCH);
      best = Math.max(best, scores[i]);
    }
    above = scores;
  }
  return best;
}
