// Builds a share URL from data, exactly as `ShareTemplate` does in Java.
/** @import { Template } from "../types.js" */
import { quoted } from "../languages/quotation-marks.js";
import { encode, tidy } from "../text.js";
import { fit, graphemes } from "./excerpt.js";

const USUAL_URL = 8000;
/** In encoded characters. */
const LONGEST_TITLE = 400;
const TEXT_PARAMETER = /[^=&?#]*\{(text|quote|lines)\}[^&#]*/;
const PARAMETER = /([?&#])([^=&?#]+=)(?:%20|%0D|%0A)*([^&#]*)/g;

const CHOICE = /\{(\w+(?:\|\w+)*)(?:\|'([^'{}|]*)')?\}/g;
const OPTIONAL = /\{\?((?:[^{}]|\{[^{}]*\})*)\}/g;
const MARKUP = /[\\`*_[\]<>&#~|$]|^[-+=]/gm;

/** @typedef {{text: string, title: string, link: string, language?: string, stated?: Record<string, string>}} Values */

/**
 * @param {string} pattern
 * @param {Values} values
 */
function expand(pattern, values) {
  const isMarkdown = pattern.startsWith("copy-markdown:");
  /** @type {Record<string, string | undefined>} */
  const plain = { ...values.stated, text: values.text, title: values.title || (isMarkdown ? "↗" : "") };
  plain.quote = values.text && quoted(values.text, values.language);
  plain.lines = plain.quote;
  return pattern.replace(/\{(text|quote|lines|title|link|author|date|site|location)\}/g, (_, name) => {
    if (name === "link") return encode(values.link);
    const value = plain[name] ?? "";
    return encode(
      isMarkdown
        ? value
            .replace(MARKUP, "\\$&")
            .replace(/^(\d{1,9})([.)])/gm, "$1\\$2")
            .replaceAll("\n", "  \n")
        : value,
    );
  });
}

/**
 * A parameter loses the white space at its ends, and is left out if it is then empty.
 * @param {string} pattern
 * @param {Values} values
 */
const fill = (pattern, values) =>
  expand(pattern, values)
    .replace(PARAMETER, (_, separator, name, value) => {
      if (!value) return separator === "&" ? "" : separator;
      return separator + name + value.replace(/(%20|%0D|%0A)+$/, "");
    })
    .replace(/([?#])&/g, "$1");

/**
 * @param {Template} template
 * @param {Values} values
 */
function lengthOf({ pattern, unit = "url", weights = {} }, values) {
  if (unit === "url") return fill(pattern, values).length;
  let post = decodeURIComponent(expand(pattern.match(TEXT_PARAMETER)?.[0] ?? "", values));
  if (unit === "code-points") post = post.normalize();
  let length = 0;
  for (const [regex, weight] of Object.entries(weights)) {
    // Each match leaves one character behind, so that what is around it does not join.
    post = post.replace(new RegExp(regex, "gu"), (_, group) => {
      length += weight + (group?.length ?? 0) - 1;
      return "\0";
    });
  }
  return length + (unit === "chars" ? post : [...(unit === "graphemes" ? graphemes(post) : post)]).length;
}

/**
 * A pattern with only the optional parts and the fallbacks that some values call for.
 * @param {string} pattern
 * @param {Record<string, string>} values
 */
function chosen(pattern, values) {
  /** @type {(names: string, fallback?: string) => string | undefined} */
  function choice(names, fallback) {
    const name = names.split("|").find((each) => values[each]);
    return name ? `{${name}}` : fallback;
  }
  /** @param {string} part */
  const isFilled = (part) => [...part.matchAll(CHOICE)].every((each) => choice(each[1], each[2]) !== undefined);
  return pattern
    .replace(OPTIONAL, (_, part) => (isFilled(part) ? part : ""))
    .replace(CHOICE, (_, names, fallback) => choice(names, fallback) ?? "")
    .replaceAll("|", "%7C");
}

/**
 * @param {Template} given
 * @param {Values & {lines: string}} quote
 */
export function shareUrl(given, { text, lines, title, link, language, stated }) {
  const isMarkdown = given.pattern.startsWith("copy-markdown:");
  const known = { ...stated, text, quote: text, lines: text, link, title: tidy(title) || (isMarkdown ? "↗" : "") };
  const template = { ...given, pattern: chosen(given.pattern, known) };
  const { pattern, limit = USUAL_URL, unit = "url" } = template;
  // A very long link takes room from the title too.
  const spare = (unit === "url" ? limit : USUAL_URL) - fill(pattern, { text: "", title: "", link, stated }).length;
  const values = {
    link,
    stated,
    language,
    title: fit(tidy(title), (cut) => encode(cut).length <= Math.min(LONGEST_TITLE, spare / 2)),
  };
  let words = isMarkdown
    ? lines.trim().replace(/[^\S\n-\r\x85\u2028\u2029]*[\n-\r\x85\u2028\u2029][ \t-\r]*/g, "\n")
    : text;
  if (pattern.includes("{lines}")) words = lines.replace(/\r\n|[\n-\r\x85\u2028\u2029]/g, "\r\n");
  return fill(pattern, { ...values, text: fit(words, (cut) => lengthOf(template, { ...values, text: cut }) <= limit) });
}
