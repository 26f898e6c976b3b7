// Tells a passage's old neighbours from the passage, on a later page. `Neighbours` in Java is the same.
/** @import { Mark } from "./format.js" */
/** @import { WordRange, Words } from "./words.js" */
import { isBreak, passageOf, suffixOf } from "./format.js";

import { SEAM } from "./words.js";

/** So many words in a row are the stored ones, and not there by chance. */
const RUN = 3;
/** How many new words a sentence is followed for, at one end. */
const GAINED = 40;
/** So many words at the edge of a changed place may be the next sentence's. */
const STRAY = 3;

/** One side of the passage. Its lists and its steps on the page run outwards. */
class Side {
  #words;
  #step;
  #context;
  #passage;

  /**
   * @param {Mark} mark
   * @param {Words} words
   * @param {number} step -1 before the passage, and 1 after it
   */
  constructor(mark, words, step) {
    this.#words = words;
    this.#step = step;
    this.#context = step < 0 ? mark.symbols.slice(0, mark.before).reverse() : suffixOf(mark);
    this.#passage = step < 0 ? passageOf(mark).reverse() : passageOf(mark);
  }

  /**
   * Whether the context stands over so many words from a place's far edge, and not beside it. The context's outermost
   * word may have been stored in part.
   * @type {(farEdge: number, count: number, beside: number) => boolean}
   */
  covers(farEdge, count, beside) {
    const context = this.#context;
    const needed = Math.max(RUN + 1, context.length - 1, this.#run(context, 0, beside) + 1);
    for (let lead = 1 - RUN; lead < context.length; lead++) {
      const run = this.#run(context, 0, farEdge - this.#step * lead);
      if (run >= needed && run - lead >= count) return true;
    }
    return false;
  }

  /**
   * How many of a place's outermost words are the context's, and not the passage's.
   * @type {(beside: number, most: number) => number}
   */
  wordsInside(beside, most) {
    const context = this.#context;
    const needed = Math.min(RUN, context.length);
    if (this.#run(context, 0, beside) >= needed) return 0;
    for (let inside = Math.min(most, context.length); inside > 0; inside--) {
      const at = beside - this.#step * inside;
      if (this.#hasRun(context, at, needed) && !this.#hasRun(this.#passage, at, Math.min(inside + 1, RUN)))
        return inside;
    }
    return 0;
  }

  /**
   * How far outwards the edge of a place's sentence is. It is not beyond the old neighbours, nor in an element that
   * only touches the passage's.
   * @type {(beside: number, gap: number, stray: number) => number}
   */
  toSentenceEdge(beside, gap, stray) {
    const words = this.#words;
    if (isBreak(words, gap) || this.#run(this.#context, 0, beside)) return 0;
    if (words.text.slice(words.ends[gap - 1], words.starts[gap]).split(SEAM).length > 2) return 0;
    for (let inwards = 1; inwards <= stray; inwards++) if (isBreak(words, gap - this.#step * inwards)) return -inwards;
    let count = 1;
    while (count < GAINED && !isBreak(words, gap + this.#step * count)) count++;
    return count;
  }

  /** @type {(symbols: number[], at: number, length: number) => boolean} */
  #hasRun(symbols, at, length) {
    return symbols.some((_, from) => this.#run(symbols, from, at) >= length);
  }

  /**
   * How many symbols agree in a row, from one of a list and a word of the page.
   * @type {(symbols: number[], from: number, at: number) => number}
   */
  #run(symbols, from, at) {
    let count = 0;
    while (from + count < symbols.length && this.#words.symbols[at + this.#step * count] === symbols[from + count])
      count++;
    return count;
  }
}

/** @type {(mark: Mark, words: Words) => Side[]} */
const sidesOf = (mark, words) => [new Side(mark, words, -1), new Side(mark, words, 1)];

/**
 * A changed place, without the old neighbours that it has spread onto.
 * @type {(mark: Mark, words: Words, place: WordRange) => WordRange}
 */
export function withoutNeighbours(mark, words, place) {
  const [before, after] = sidesOf(mark, words);
  const first = place.first + before.wordsInside(place.first - 1, place.last - place.first - 1);
  return { first, last: place.last - after.wordsInside(place.last, place.last - first - 1) };
}

/**
 * For a passage that was a whole sentence: a place with the new words of its sentence.
 * @type {(mark: Mark, words: Words, place: WordRange & {isSame?: boolean}) => WordRange}
 */
export function toWholeSentence(mark, words, { first, last, isSame }) {
  const [before, after] = sidesOf(mark, words);
  const stray = isSame ? 0 : Math.min(STRAY, (last - first - 1) >> 1);
  return {
    first: first - before.toSentenceEdge(first - 1, first, stray),
    last: last + after.toSentenceEdge(last, last, stray),
  };
}

/**
 * Whether a place's words are the stored context, so that it stood beside the passage.
 * @type {(mark: Mark, words: Words, place: WordRange & {isSame?: boolean}) => boolean}
 */
export function isNeighbour(mark, words, { first, last, isSame }) {
  const [before, after] = sidesOf(mark, words);
  const covered = isSame ? last - first : 1;
  return before.covers(last - 1, covered, first - 1) || after.covers(first, covered, last);
}
