/** @type {Record<string, string>} */
const LETTERS = { ß: "ss", æ: "ae", œ: "oe", ø: "o", đ: "d", ð: "d", ł: "l", ς: "σ", "‘": "'", "’": "'", "“": '"', "”": '"' };
const SPECIAL = new RegExp(`[${Object.keys(LETTERS).join("")}]`, "g");

/** Accents and points are ignored; the vowel signs of Indic scripts and kana voicing are not. */
const IGNORED = /(?!\u3099|\u309a|[\u0900-\u1aaf])[\p{Mn}\p{Me}\p{Cf}]/gu;
const KATAKANA_TO_HIRAGANA = -0x60;

/** The scripts that write no spaces between words: Han, kana, Thai and others. */
export const UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3005-\u3007\u3040-\u9fff\uf900-\ufaff\uff66-\uff9f\u{20000}-\u{3ffff}]/u;

export const LETTER_OR_DIGIT = /[\p{L}\p{Nd}]/u;

/** @param {string} text */
const compute = (text) =>
  text
    .normalize("NFKD")
    .toLowerCase()
    .replace(IGNORED, "")
    .replace(SPECIAL, (letter) => LETTERS[letter])
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) + KATAKANA_TO_HIRAGANA))
    .replace(/\s/g, " ");

/** @type {Record<string, string>} */
const known = Object.create(null);

/**
 * Text as a browser's search compares it: without case, accents or width.
 * @param {string} text
 */
export const fold = (text) => (text.length === 1 ? (known[text] ??= compute(text)) : compute(text));
