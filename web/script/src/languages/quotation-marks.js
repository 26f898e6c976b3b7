// `QuotationMarks` in Java is the same.

/** @type {[RegExp, string, string][]} */
const MARKS = [
  [/^(fr)\b/i, "«\xa0", "\xa0»"],
  [/^(ar|be|ca|de-ch|el|es|fa|it|nb|nn|no|pt-pt|ru|uk)\b/i, "«", "»"],
  [/^(bg|cs|de|et|is|lt|sk|sl)\b/i, "„", "“"],
  [/^(hr|hu|pl|ro)\b/i, "„", "”"],
  [/^(fi|he|sv)\b/i, "”", "”"],
  [/^(da)\b/i, "»", "«"],
  [/^(ja|zh-(hant|hk|mo|tw))\b/i, "「", "」"],
];

/**
 * Text between a language's quotation marks.
 * @param {string} text
 * @param {string} language
 */
export function quoted(text, language = "") {
  const [, open = "“", close = "”"] = MARKS.find(([tags]) => tags.test(language)) ?? [];
  return open + text + close;
}
