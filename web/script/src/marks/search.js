// Finds a mark's passage among a page's words. `MarkSearch` in Java is the same. Scores are those of `alignment.js`.
/** @import { Alignment, Pair, Sketched } from "./alignment.js" */
/** @import { Mark } from "./format.js" */
/** @import { Words } from "./words.js" */
import { agreement, alignments, weighed } from "./alignment.js";
import { PASSAGE_WORDS, digestOf, isBreak, symbolOf } from "./format.js";
import { SEAM } from "./words.js";

// What a place must score beyond the luck that a page of its length gives.
const NEEDED_IF_UNIQUE = 80;
const NEEDED_AMONG_TWINS = 100;
const NEEDED_IF_EDITED = 180;
/** More is needed elsewhere when the old neighbours are still together, since the passage was then probably deleted. */
const NEEDED_AFTER_DELETION = 80;
/** What a matching digest adds, against a similar passage with a little more of the context. */
const UNCHANGED = 100;
/** Context counts as still there from about four words on. */
const SIDE = 200;
/** How much of an edited passage must be left, with context on no side, on one and on both. */
const SHARES = [0.6, 0.45, 0.35];
/** How many new words a sentence may have gained at one end. */
const GAINED = 10;
const CANDIDATES = 3;

/**
 * @typedef {{first: number, last: number, score: number, exact?: boolean}} Place the words from `first` up to `last`
 */

/** @param {Mark} mark */
const passageOf = ({ symbols, before, count }) => symbols.slice(before, before + Math.min(count, PASSAGE_WORDS));

/** Which word of the passage one of its kept symbols stands for. @type {(mark: Mark, index: number) => number} */
const wordAt = ({ count }, index) => (index < PASSAGE_WORDS / 2 ? index : index + Math.max(0, count - PASSAGE_WORDS));

/** @type {(symbols: number[], page: Sketched) => number} */
const weightOf = (symbols, { weights }) => symbols.reduce((sum, symbol) => sum + weights[symbol], 0);

/**
 * Every place that has the very words.
 * @param {Mark} mark
 * @param {Words} words
 * @param {Sketched} page
 */
function unchanged(mark, words, page) {
  const passage = passageOf(mark);
  const prefix = mark.symbols.slice(0, mark.before).reverse();
  const suffix = mark.symbols.slice(mark.before + passage.length);
  /** @type {Place[]} */
  const places = [];
  for (let first = 0, last = mark.count; last <= page.symbols.length; first++, last++) {
    const fits =
      page.symbols[first] === passage[0] &&
      passage.every((symbol, i) => page.symbols[first + wordAt(mark, i)] === symbol);
    if (fits && digestOf(words.hashes.slice(first, last)) === mark.digest) {
      const context = agreement(prefix, page, first - 1, -1) + agreement(suffix, page, last, 1);
      places.push({ first, last, exact: true, score: weightOf(passage, page) + context });
    }
  }
  return places;
}

/**
 * Moves an edge outwards over what took the place of the passage's missing words, but never into another sentence.
 * @param {Words} words
 * @param {{edge: number, step: number, missing: number, room: number, atSentence: boolean}} side `room` is what the
 *   context leaves
 */
function widened(words, { edge, step, missing, room, atSentence }) {
  const reach = Math.min(room, missing + GAINED);
  let toBreak = 0;
  while (toBreak <= reach && !isBreak(words, edge + step * toBreak)) toBreak++;
  return edge + step * (atSentence && toBreak <= reach ? toBreak : Math.min(reach, toBreak, missing));
}

/**
 * The passage that an alignment suggests, if enough of it is left.
 * @param {Mark} mark
 * @param {Words} words
 * @param {Sketched} page
 * @param {Alignment} alignment
 * @returns {{place?: Place, sides: number}}
 */
function edited(mark, words, page, { score, pairs }) {
  const passage = passageOf(mark);
  const left = pairs.filter(({ row }) => row < mark.before);
  const right = pairs.filter(({ row }) => row >= mark.before + passage.length);
  const inside = pairs.slice(left.length, pairs.length - right.length);
  /** @param {Pair[]} some */
  const worth = (some) =>
    weightOf(
      some.map(({ row }) => mark.symbols[row]),
      page,
    );
  const sides = [left, right].filter((side) => worth(side) >= SIDE).length;
  if (!inside.length || worth(inside) < SHARES[sides] * weightOf(passage, page)) return { sides };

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
  return { place: { first, last, score }, sides };
}

/**
 * Moves an offset outwards over so many characters of punctuation, up to the next word.
 * @param {string} text
 * @param {{from: number, limit: number, count: number, overSpaces: boolean}} stretch
 */
function overPunctuation(text, { from, limit, count, overSpaces }) {
  const characters = limit < from ? [...text.slice(limit, from)].reverse() : [...text.slice(from, limit)];
  let reached = from;
  let at = from;
  for (let left = count, i = 0; left > 0 && i < characters.length; i++) {
    const character = characters[i];
    const isBlank = character <= " " || character === "\xa0";
    if (isBlank && character !== SEAM && !overSpaces) break;
    at += Math.sign(limit - from) * character.length;
    if (!isBlank) [reached, left] = [at, left - 1];
  }
  return reached;
}

/**
 * The places that fit best: one if the passage is found.
 * @param {Mark} mark
 * @param {Words} words
 */
function bestPlaces(mark, words) {
  const page = weighed(new Uint8Array(words.hashes.map(symbolOf)));
  /** @param {Mark} sought */
  const near = (sought) =>
    alignments(sought, page, CANDIDATES).map((alignment) => edited(sought, words, page, alignment));
  const inContext = near(mark);
  const deleted = inContext[0]?.sides === 2 && !inContext[0].place;
  const floor = Math.round(10 * Math.log2(page.symbols.length + 1)) + (deleted ? NEEDED_AFTER_DELETION : 0);

  const twins = unchanged(mark, words, page);
  const needed = floor + (twins.length > 1 ? NEEDED_AMONG_TWINS : NEEDED_IF_UNIQUE);
  // On a page of a few words, all that a mark says may be less than that.
  const same = twins.filter(({ score }) => score >= Math.min(needed, weightOf(mark.symbols, page)));
  /** @param {{place?: Place}[]} found */
  const accepted = (found) =>
    found
      .flatMap(({ place }) => place ?? [])
      .filter(
        ({ first, last, score }) =>
          score >= floor + NEEDED_IF_EDITED && !same.some((other) => other.first < last && first < other.last),
      );
  let places = [...same.map((place) => ({ ...place, score: place.score + UNCHANGED })), ...accepted(inContext)];
  // The old neighbours outshine a passage that has moved away from them.
  if (!places.length) places = accepted(near({ ...mark, before: 0, symbols: passageOf(mark) }));
  const most = places.reduce((best, { score }) => Math.max(best, score), 0);
  return { best: places.filter(({ score }) => score === most), deleted };
}

/**
 * The stretches of the words' text that fit best, and whether the passage's old neighbours are there without it.
 * @param {Mark} mark
 * @param {Words} words
 */
export function search(mark, words) {
  const { best, deleted } = bestPlaces(mark, words);
  const { text, starts, ends } = words;
  const spans = best.map(({ first, last, exact = false }) => ({
    exact: exact && !mark.changed,
    start: overPunctuation(text, {
      from: starts[first],
      limit: ends[first - 1] ?? 0,
      count: mark.lead,
      overSpaces: exact,
    }),
    end: overPunctuation(text, {
      from: ends[last - 1],
      limit: starts[last] ?? text.length,
      count: mark.trail,
      overSpaces: exact,
    }),
  }));
  return { spans, deleted };
}
