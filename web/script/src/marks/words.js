// The words that a mark is made of. The manual's page on stored formats defines them, and `Words` in Java is the same.
// The ranges are spelled out, so that no engine's Unicode tables decide where a word ends.

/** Soft hyphens, joiners and direction marks, which a word may hold but which are no part of its hash. */
const INVISIBLE = "\\xad\\u200c-\\u200f\\u2060\\ufeff";
/** White space, punctuation, symbols and emoji. */
const BETWEEN =
  "\\0-/:-@[-`{-\\xbf\\xd7\\xf7\\u060c\\u061b\\u061f\\u06d4\\u0964\\u0965" +
  "\\u2000-\\u2bff\\u2e00-\\u2e7f\\u3000-\\u3004\\u3008-\\u303f\\u30fb" +
  "\\ufe00-\\ufe6f\\ufeff-\\uff0f\\uff1a-\\uff20\\uff3b-\\uff40\\uff5b-\\uff65\\u{1f000}-\\u{1faff}";
/** In scripts without spaces each character is a word. */
const UNSPACED =
  "\\u0e00-\\u0eff\\u1000-\\u109f\\u1780-\\u17ff\\u3005-\\u3007" +
  "\\u3040-\\u30fa\\u30fc-\\u9fff\\uf900-\\ufaff\\uff66-\\uff9f\\u{20000}-\\u{3ffff}";
const LETTERS = `[^${BETWEEN}${UNSPACED}]+`;
// eslint-disable-next-line no-misleading-character-class -- ranges that start or end at a combining mark are meant
const WORD = RegExp(`[${UNSPACED}]|${LETTERS}(?:[${INVISIBLE}]+${LETTERS})*`, "gu");
const IS_UNSPACED = /* @__PURE__ */ RegExp(`[${UNSPACED}]`, "u");
const IDEOGRAPH = /[\u3400-\u9fff\uf900-\ufaff\u{20000}-\u{3ffff}]/u;
const UNHASHED = RegExp(`[${INVISIBLE}]`, "g");

/** Stands between two text nodes. It ends a word, but is no white space. */
export const SEAM = "\0";

/**
 * One step of 32-bit FNV-1a.
 * @param {number} hash
 * @param {number} value
 */
export const mix = (hash, value) => Math.imul(hash ^ value, 0x01000193) >>> 0;
export const SEED = 0x811c9dc5;

/** @param {string} text */
export function hashOf(text) {
  let hash = SEED;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}

/** The number of different symbols. */
export const BASE = 62;

/** The low bits of FNV are weak. @param {number} hash */
export const spread = (hash) => hash >>> 8;

/** @typedef {{text: string, starts: number[], ends: number[], hashes: number[], symbols: Uint8Array}} Words */
/** @typedef {{first: number, last: number}} WordRange the words from `first` up to `last` */

/**
 * How many of some ascending offsets are below one.
 * @param {number[]} offsets
 * @param {number} offset
 */
export function countBelow(offsets, offset) {
  let low = 0;
  for (let high = offsets.length; low < high;) {
    const middle = (low + high) >> 1;
    if (offsets[middle] < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** @type {(value: number, values: number[] | Uint8Array) => number[]} */
export function indexesOf(value, values) {
  const found = [];
  for (let at = values.indexOf(value); at >= 0; at = values.indexOf(value, at + 1)) found.push(at);
  return found;
}

/**
 * The words that a stretch of the text touches, if any.
 * @param {Words} words
 * @param {number} start
 * @param {number} end
 * @returns {WordRange | undefined}
 */
export function touchedBy({ starts, ends }, start, end) {
  const first = countBelow(ends, start + 1);
  const last = countBelow(starts, end);
  return first < last ? { first, last } : undefined;
}

/**
 * How much a word says, in percent of one in a script with spaces. Elsewhere a character is only a part of a word, and
 * tells much of the next: a run of kana may be no more than a verb's ending.
 * @param {Words} words
 * @param {number} index
 */
export function substanceOf({ text, starts }, index) {
  const character = String.fromCodePoint(text.codePointAt(starts[index]) ?? 0);
  if (!IS_UNSPACED.test(character)) return 100;
  return IDEOGRAPH.test(character) ? 75 : 45;
}

/**
 * Whether some words are too few to mean one passage on a whole site: under six, or twelve characters of a script
 * without spaces.
 * @param {Words} words
 * @param {number} first
 * @param {number} last
 */
export function areFew(words, first, last) {
  let halves = 0;
  for (let index = first; index < last; index++) halves += substanceOf(words, index) < 100 ? 1 : 2;
  return halves < 12;
}

/**
 * @param {string} text
 * @returns {Words}
 */
export function wordsOf(text) {
  const starts = [];
  const ends = [];
  const hashes = [];
  for (const { 0: word, index } of text.matchAll(WORD)) {
    starts.push(index);
    ends.push(index + word.length);
    hashes.push(hashOf((/[^ -~]/.test(word) ? word.replace(UNHASHED, "").normalize("NFKD") : word).toLowerCase()));
  }
  return { text, starts, ends, hashes, symbols: new Uint8Array(hashes.map((hash) => spread(mix(hash, 0)) % BASE)) };
}
