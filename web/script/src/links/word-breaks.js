// Word boundaries (UAX 29), and how the engines depart from them.
/** @import { SearchText } from "./search-text.js" */
import { BROWSERS, CHROMIUM, FIREFOX } from "./engines.js";
import { UNSPACED } from "./folding.js";
import { TIGHT_OBJECT } from "./search-text.js";

const WORD = /^[\p{L}\p{Nd}\p{M}_]/u;
/** The rules here cover Latin, Greek, Cyrillic and general punctuation. */
const BEYOND_RULES = /^[\u0590-\u1dff\u2600-\u{10ffff}]/u;
/** No word in a dictionary is longer. */
const MARGIN = 24;

/**
 * The page's own character at an index. Folding can change its class, as from ™ to letters.
 * @param {SearchText} page
 * @param {number} index
 * @returns {string}
 */
const originalAt = (page, index) => (page.isGap(index) ? " " : page.spelled[index] || originalAt(page, index - 1));

/**
 * @param {SearchText} page
 * @param {number} before
 * @param {number} after
 */
function byRules(page, before, after) {
  const [farLeft, left, right, farRight] = [before - 1, before, after, after + 1].map((index) =>
    originalAt(page, index),
  );
  if (WORD.test(left) && WORD.test(right)) return UNSPACED.test(left) === UNSPACED.test(right) ? 0 : BROWSERS;
  const around = WORD.test(left) ? left + right + farRight : farLeft + left + right;
  if (/^(\p{L}['’‘·]\p{L}|\d['’‘.,;]\d)/u.test(around)) return FIREFOX;
  return /^\p{L}[.:@]\p{L}/u.test(around) ? CHROMIUM | FIREFOX : BROWSERS;
}

/**
 * @param {SearchText} page
 * @param {number} index
 */
function dictionaryBreaksAt(page, index) {
  const before = page.spell(Math.max(0, index - MARGIN), index);
  const words =
    Intl.Segmenter &&
    new Intl.Segmenter("und", { granularity: "word" }).segment(before + page.spell(index, index + MARGIN));
  return words?.containing(before.length)?.index === before.length;
}

/**
 * The engines that break a word at an index.
 * @param {SearchText} page
 * @param {number} index
 */
function breakersAt(page, index) {
  const before = index - (page.folded[index - 1] === TIGHT_OBJECT ? 2 : 1);
  const after = index + (page.folded[index] === TIGHT_OBJECT ? 1 : 0);
  if (page.isGap(before) || page.isGap(after) || page.spelled[before].endsWith("\u200b")) return BROWSERS;
  if (!page.spelled[after]) return 0;
  const ruled = byRules(page, before, after);
  if (after - before > 1) return CHROMIUM | ruled;
  if (![before, after].some((at) => BEYOND_RULES.test(originalAt(page, at)))) return ruled;
  // Each engine has its own dictionary, so only Chromium's is trusted inside a run of letters.
  return dictionaryBreaksAt(page, index) ? CHROMIUM | ruled : ruled & FIREFOX;
}

/**
 * Whether all of the engines break at an index.
 * @param {SearchText} page
 * @param {number} index
 * @param {number} engines
 */
export const isEdge = (page, index, engines) =>
  !(engines & (page.noEdge[index] | (BROWSERS & ~breakersAt(page, index))));

/**
 * Whether any might: older ones at the edge of each text node, and anywhere in a script that takes a dictionary.
 * @param {SearchText} page
 * @param {number} index
 */
export const mayBreak = (page, index) =>
  page.seams.has(index) ||
  UNSPACED.test(originalAt(page, index - 1) + originalAt(page, index)) ||
  breakersAt(page, index) > 0;
