// The mark, which is a stored format. The manual's page on stored formats defines it, and `Mark` in Java is the same.
/** @import { Words } from "./words.js" */
import { signsOf } from "./signs.js";
import { BASE, SEED, hashOf, mix, spread, touchedBy } from "./words.js";

const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
const CONTEXT_WORDS = 10;
/** So many words of one side may agree anywhere. */
export const BY_CHANCE = 4;
const SIDE_VALUES = CONTEXT_WORDS - BY_CHANCE + 1;
/** A longer passage is given by half as many words from each of its ends. */
export const PASSAGE_WORDS = 32;
const MOST_WORDS = BASE ** 2 - 1;
const MOST_PUNCTUATION = 6;
const DIGEST_DIGITS = 3;
const CHECK_DIGITS = 2;
/** The digit after `q` says which of the signs' check and the rival's measures follow it. */
const WHOLE = /^q([12]|3\w|4\w{4}|5\w{5})(\w\w)(\w)(\w)(\w{3})(\w{1,52})(\w\w)(-changed)?$/;
/** The end of a sentence or, by the look of it, of a block, among the first characters after a word. */
const STOP = /[.!?:\u061f\u06d4\u0964].{0,3}[\0- \xa0]|[\u3002\uff01\uff1f]|^\0+$|\0[ \t\r]*\n/s;
const STOP_WITHIN = 16;

/**
 * @typedef {object} Mark
 * @property {number[]} symbols one for each word that is kept: before, in and after the passage
 * @property {number} before how many of those are before it
 * @property {number} count the passage's words, kept or not
 * @property {number} digest of all of those
 * @property {number} [signs] a check of the signs among them
 * @property {number[]} [rival] as `rivals.js` gives it
 * @property {number} lead the characters of punctuation that were selected before its first word
 * @property {number} trail those after its last
 * @property {boolean} opens whether it starts a sentence
 * @property {boolean} closes whether it ends one
 * @property {boolean} [changed] whether its maker knew that it is not what was first shared
 */

/** @param {number[]} hashes */
export const digestOf = (hashes) => spread(hashes.reduce(mix, SEED)) % BASE ** DIGEST_DIGITS;

/** The symbols after the passage. @param {Mark} mark */
export const suffixOf = (mark) => mark.symbols.slice(mark.before + passageOf(mark).length);

/** The symbols that are kept of the passage itself. @param {Mark} mark */
export const passageOf = ({ symbols, before, count }) => symbols.slice(before, before + Math.min(count, PASSAGE_WORDS));

/** @type {(value: number, width: number) => string} */
const digits = (value, width) => (width ? digits(Math.floor(value / BASE), width - 1) + DIGITS[value % BASE] : "");

/** @param {string} text */
const valueOf = (text) => [...text].reduce((value, digit) => value * BASE + DIGITS.indexOf(digit), 0);

/** @param {string} text */
const checkOf = (text) => digits(spread(hashOf(text)), CHECK_DIGITS);

/**
 * Whether a sentence ends before a word.
 * @param {Words} words
 * @param {number} index
 */
export const isBreak = ({ text, starts, ends }, index) =>
  !index ||
  index >= starts.length ||
  STOP.test(text.slice(ends[index - 1], Math.min(starts[index], ends[index - 1] + STOP_WITHIN)));

/**
 * The mark of the words that a stretch of the text touches, if there are any and not too many.
 * @param {Words} words
 * @param {number} start
 * @param {number} end
 * @returns {Mark | undefined}
 */
export function sketch(words, start, end) {
  const { text, starts, ends, hashes, symbols } = words;
  const { first, last } = touchedBy(words, start, end) ?? { first: 0, last: 0 };
  const count = last - first;
  if (!count || count > MOST_WORDS) return;
  const from = Math.max(0, first - CONTEXT_WORDS);
  const kept = [...symbols.subarray(from, last + CONTEXT_WORDS)];
  if (count > PASSAGE_WORDS) kept.splice(first - from + PASSAGE_WORDS / 2, count - PASSAGE_WORDS);
  /** @param {string} edge */
  const marksIn = (edge) => Math.min(MOST_PUNCTUATION, [...edge.replace(/[\0- \xa0]/g, "")].length);
  return {
    symbols: kept,
    before: first - from,
    count,
    digest: digestOf(hashes.slice(first, last)),
    signs: signsOf(words, first, last),
    lead: marksIn(text.slice(start, starts[first])),
    trail: marksIn(text.slice(ends[last - 1], end)),
    opens: isBreak(words, first),
    closes: isBreak(words, last),
  };
}

/** Most passages have no signs or no rival, so their marks are spared those digits. @param {Mark} mark */
function openingOf({ signs, rival }) {
  const signsDigit = signs ? DIGITS[signs] : "";
  if (!rival) return (signs ? 3 : 2) + signsDigit;
  const [score, core, before, after, second] = rival;
  const sides = (before - BY_CHANCE) * SIDE_VALUES + after - BY_CHANCE;
  return (signs ? 5 : 4) + signsDigit + [score, core, sides, second].map((value) => DIGITS[value]).join("");
}

/** @param {string} opening */
function rivalIn(opening) {
  const [score, core, sides, second] = [...opening.slice(-4)].map(valueOf);
  const [before, after] = [Math.floor(sides / SIDE_VALUES), sides % SIDE_VALUES];
  return opening < "4" ? undefined : [score, core, BY_CHANCE + before, BY_CHANCE + after, second];
}

/** @param {Mark} mark */
export function write(mark) {
  const { symbols, before, count, digest, lead, trail, opens, closes } = mark;
  const fields = [before * 4 + +opens * 2 + +closes, lead * (MOST_PUNCTUATION + 1) + trail];
  const body =
    `q${openingOf(mark)}` +
    digits(count, 2) +
    fields.map((field) => DIGITS[field]).join("") +
    digits(digest, DIGEST_DIGITS) +
    symbols.map((symbol) => DIGITS[symbol]).join("");
  return body + checkOf(body);
}

/**
 * Nothing for what is damaged, cut, too long or of another version.
 * @param {string} text
 * @returns {Mark | undefined}
 */
export function read(text) {
  const [, opening, length, shape, edges, digest, kept, check, changed = ""] =
    (!text.includes("_") && WHOLE.exec(text)) || [];
  if (!check || check !== checkOf(text.slice(0, -CHECK_DIGITS - changed.length))) return;
  const [count, flags, marks] = [length, shape, edges].map(valueOf);
  const before = flags >> 2;
  const after = kept.length - before - Math.min(count, PASSAGE_WORDS);
  const lead = Math.floor(marks / (MOST_PUNCTUATION + 1));
  if (!count || before > CONTEXT_WORDS || after < 0 || after > CONTEXT_WORDS || lead > MOST_PUNCTUATION) return;
  return {
    symbols: [...kept].map(valueOf),
    before,
    count,
    digest: valueOf(digest),
    signs: opening === "1" ? undefined : valueOf(/^[35](.)/.exec(opening)?.[1] ?? ""),
    rival: rivalIn(opening),
    lead,
    trail: marks % (MOST_PUNCTUATION + 1),
    opens: !!(flags & 2),
    closes: !!(flags & 1),
    changed: !!changed,
  };
}
