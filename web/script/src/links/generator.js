// Makes a short directive that lands in as many engines as it can, and says enough to be healed.
// `Generator` in Java is the same, and one table of cases holds both to it.
/** @import { SearchText } from "./search-text.js" */
/** @import { Pin, Term } from "./terms.js" */
import { encode } from "../text.js";
import { CHROMIUM, TARGETS, WEBKIT, namesOf } from "./engines.js";
import { growthFor, least } from "./growth.js";
import { LONGEST_WORD, contextAt, encodedLengthOf, indexes, isUsed, riskOf, sum, term, withNextWord } from "./terms.js";
import { isEdge } from "./word-breaks.js";

/** A passage that takes more characters of link than this is given by its ends. */
const EXACT_UP_TO = 90;
const LONGEST_EXACT = 1000;
/** How much an exact directive says at least, with context if the passage says less. */
const EXACT_SUBSTANCE = 13;
/** How much each end of a range says at least. */
const END_SUBSTANCE = 22;
const PUNCTUATION = /[^\p{L}\p{Nd}\p{M}\p{Surrogate}]/u;
/** Link detectors and Markdown stop at punctuation, so none of it is left in a term. */
const EVERY_MARK = /[-_.!~*'()]/g;

/**
 * The one or two pins of a directive for a range.
 * @param {SearchText} page
 * @param {number} engines
 * @param {number} start
 * @param {number} end
 */
function pinsFor(page, engines, start, end) {
  if (page.noStart[start] & engines) return;
  const { complete, cost } = growthFor(page, engines);
  const prefix = contextAt(page, engines, start, -1);
  const suffix = contextAt(page, engines, end, 1);
  const whole = term(start, end, 1, end);

  function exact() {
    const isOneTerm = end - start <= LONGEST_EXACT && indexes(start + 1, end).every((at) => page.joins(at, engines));
    const pin = isOneTerm && complete({ prefix, core: whole, suffix }, EXACT_SUBSTANCE, 0);
    return pin ? [pin] : undefined;
  }

  function byEnds() {
    const lastWord = withNextWord(page, engines, term(end, end, -1, start + 1));
    const firstWord = lastWord && withNextWord(page, engines, term(start, start, 1, lastWord.start));
    if (!firstWord) return;
    // The start term keeps to its half unless it needs more to be the first match.
    const half = Math.max(firstWord.end, Math.min(lastWord.start, (start + end) >> 1));
    const head = complete({ prefix, core: { ...firstWord, limit: half } }, END_SUBSTANCE, 0, lastWord.start);
    if (!head) return;
    const from = head.core.end;
    const tail = complete({ core: { ...lastWord, limit: from }, suffix }, END_SUBSTANCE, from);
    // WebKit leaves an unboxed node that its search goes on in.
    if (tail && !indexes(from, tail.core.start + 1).every((at) => page.noSkip[at] & engines & WEBKIT))
      return [head, tail];
  }

  const isShort = end - start <= EXACT_UP_TO && encodedLengthOf(page, whole) <= EXACT_UP_TO;
  const first = isShort ? exact() : byEnds();
  if (first && !(isShort && riskOf(page, whole))) return first;
  return least([first, isShort ? byEnds() : exact()], (pins) => sum(pins.map(cost)));
}

/**
 * A range with the characters beside it that a test takes; itself if that is more than a word can be.
 * @param {SearchText} page
 * @param {number[]} range
 * @param {(outside: number, edge: number) => boolean} takes
 */
function widened(page, range, takes) {
  let [start, end] = range;
  const longest = end - start + LONGEST_WORD;
  while (end - start < longest && !page.isGap(start - 1) && takes(start - 1, start)) start--;
  while (end - start < longest && !page.isGap(end) && takes(end, end)) end++;
  return end - start < longest ? [start, end] : range;
}

/**
 * @param {SearchText} page
 * @param {Pin[]} pins
 */
function directiveOf(page, pins) {
  // A joiner or a direction mark after the last letter is no part of a match.
  /** @param {Term} words */
  const written = ({ start, end }) => encode(page.spell(start, end).replace(/\p{Cf}+$/u, ""), EVERY_MARK);
  const { prefix } = pins[0];
  const { suffix } = pins[pins.length - 1];
  const terms = pins.map(({ core }) => written(core));
  if (isUsed(prefix)) terms.unshift(`${written(prefix)}-`);
  if (isUsed(suffix)) terms.push(`-${written(suffix)}`);
  return `text=${terms.join(",")}`;
}

/**
 * Links a range as it is where context allows, else with whole words, else with its punctuation.
 * @param {SearchText} page
 * @param {number} start
 * @param {number} end
 */
export function generate(page, start, end) {
  const wholeWords = widened(page, [start, end], (_, edge) => !isEdge(page, edge, CHROMIUM));
  // With the full stop inside the passage, the suffix can come from the next block.
  const withMarks = widened(
    page,
    wholeWords,
    (outside, edge) => PUNCTUATION.test(page.folded[outside]) && page.joins(edge, CHROMIUM),
  );
  for (const engines of TARGETS) {
    for (const [from, to] of [[start, end], wholeWords, withMarks]) {
      const pins = pinsFor(page, engines, from, to);
      if (pins) return { directive: directiveOf(page, pins), engines: namesOf(engines) };
    }
  }
}
