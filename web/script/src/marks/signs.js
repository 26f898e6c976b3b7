// The signs in a passage, which are no words but change its sense. The manual's page on stored formats defines them,
// and `Signs` in Java is the same.
/** @import { Words } from "./words.js" */

const SIGNS = "-.,/:+±<>≤≥=≠≈~%‰°#&×÷¬$¢£¤¥€₹₽₩₪₫₴₺₿฿₦₱";
/** A prime above the number of signs, so that no one sign can be added, dropped or changed unnoticed. */
const MODULUS = 61;
/** Those that are punctuation, unless they stand in a number or, for the minus, before one. */
const PUNCTUATION = /[-.,/:]/g;

/** @type {(words: Words, index: number) => boolean} */
const isNumber = ({ text, starts }, index) => /\d/.test(text[starts[index]] ?? "");

/**
 * What stands before a word, or after the last.
 * @param {Words} words
 * @param {number} index
 */
function gapBefore(words, index) {
  const gap = words.text
    .slice(words.ends[index - 1] ?? 0, words.starts[index])
    .replace(/\0/g, "")
    .replace(/[\u2010-\u2013\u2212]/g, "-");
  const isInNumber = gap.length === 1 && isNumber(words, index - 1) && isNumber(words, index);
  if (isInNumber) return gap;
  const isNegative = isNumber(words, index) && /[^-]-[^- ]?$/.test(index ? gap : ` ${gap}`);
  return (isNegative ? "-" : "") + gap.replace(PUNCTUATION, "");
}

/**
 * A check of the signs among some words, and of those beside a number at either end.
 * @param {Words} words
 * @param {number} first
 * @param {number} last
 */
export function signsOf(words, first, last) {
  const from = isNumber(words, first) ? first : first + 1;
  const to = isNumber(words, last - 1) ? last : last - 1;
  let check = 0;
  for (let index = from; index <= to; index++) {
    const weight = 1 + ((index - first) % (MODULUS - 1));
    for (const character of gapBefore(words, index)) check += weight * (SIGNS.indexOf(character) + 1);
  }
  return check % MODULUS;
}
