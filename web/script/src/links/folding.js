/** @type {Record<string, string>} */
const LETTERS = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  đ: "d",
  ð: "d",
  ł: "l",
  ħ: "h",
  ŧ: "t",
  "׳": "'",
  "״": '"',
  ς: "σ",
  "‘": "'",
  "’": "'",
  "“": '"',
  "”": '"',
};
const SPECIAL = new RegExp(`[${Object.keys(LETTERS).join("")}]`, "g");

/** Accents, points and Thai tones are ignored; the vowel signs of Indic scripts and kana voicing are not. */
const IGNORED = /(?!\u3099|\u309a|[\u0900-\u0e46]|[\u0e4f-\u1aaf])[\p{Mn}\p{Me}]|[\p{Cf}\u0640]|(?![\s\x85])\p{Cc}/gu;
/** Short i is a letter of its own, and a lone accent is not a space with a mark on it. */
const DECOMPOSABLE = /[^йЙ\p{Sk}]+/gu;
const DIGIT = /\p{Nd}/u;
const KATAKANA_TO_HIRAGANA = -0x60;

/** The scripts that write no spaces between words: Han, kana, Thai and others. */
export const UNSPACED =
  /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3005-\u3007\u3040-\u9fff\uf900-\ufaff\uff66-\uff9f\u{20000}-\u{3ffff}]/u;

export const LETTER_OR_DIGIT = /[\p{L}\p{Nd}]/u;

/**
 * Unicode keeps each script's digits in a row, from zero.
 * @param {string} digit
 */
function valueOf(digit) {
  const code = digit.codePointAt(0) ?? 0;
  let before = 0;
  while (DIGIT.test(String.fromCodePoint(code - before - 1))) before++;
  return String(before % 10);
}

/** @param {string} text */
const compute = (text) =>
  text
    .replace(DECOMPOSABLE, (run) => run.normalize("NFKD"))
    .toLowerCase()
    .replace(IGNORED, "")
    .replace(SPECIAL, (letter) => LETTERS[letter])
    .replace(/(?![0-9])\p{Nd}/gu, valueOf)
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + KATAKANA_TO_HIRAGANA))
    .replace(/[\s\x85]/g, " ");

/** @type {Record<string, string>} */
const known = Object.create(null);

/**
 * Text as a browser's search compares it: without case, accents or width.
 * @param {string} text
 */
export function fold(text) {
  if (text.length !== 1) return compute(text);
  known[text] ??= compute(text);
  return known[text];
}
