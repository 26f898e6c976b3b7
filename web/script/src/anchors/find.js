/** @import { Found, Quote } from "../types.js" */
import { withoutSpaces } from "../text.js";

/** So many characters of a quote and its context must agree, if it has that many. */
const SUFFICIENT = 24;

/**
 * How many characters are equal from the start (1) or the end (-1) of two texts.
 * @param {string} context
 * @param {string} text
 * @param {number} step
 */
function agreeing(context, text, step) {
  let count = 0;
  while (count < context.length && context.at(step > 0 ? count : -1 - count) === text.at(step > 0 ? count : -1 - count))
    count++;
  return count;
}

/**
 * The range of a body's text that starts and ends at so many characters other than white space.
 * @param {Document} doc
 * @param {number} start
 * @param {number} end
 */
function rangeAt(doc, start, end) {
  const range = new Range();
  const walker = doc.createTreeWalker(doc.body, NodeFilter.SHOW_TEXT);
  for (let passed = 0; passed < end && walker.nextNode();) {
    const node = /** @type {Text} */ (walker.currentNode);
    for (const { index, 0: word } of node.data.matchAll(/\S+/g)) {
      if (passed <= start) range.setStart(node, index + Math.min(word.length, start - passed));
      if (passed < end) range.setEnd(node, index + Math.min(word.length, end - passed));
      passed += word.length;
    }
  }
  return range;
}

/**
 * Finds a quote whose words are unchanged, white space aside. Of twins, it is the one with most context left, or
 * failing that the one that is less than half as far from its old position as any other.
 * @param {Document} doc
 * @param {Partial<Quote>} quote
 * @returns {Found}
 */
export function findExact(doc, { exact = "", prefix = "", suffix = "", start }) {
  const whole = doc.body.textContent;
  const [text, words, before, after] = [whole, exact, prefix, suffix].map(withoutSpaces);
  const hint = start === undefined ? NaN : withoutSpaces([...whole].slice(0, start).join("")).length;
  const places = [];
  for (let at = words ? text.indexOf(words) : -1; at >= 0; at = text.indexOf(words, at + 1)) {
    const evidence =
      words.length + agreeing(before, text.slice(0, at), -1) + agreeing(after, text.slice(at + words.length), 1);
    if (evidence >= Math.min(SUFFICIENT, (before + words + after).length))
      places.push({ at, evidence, distance: Math.abs(at - hint) });
  }
  const [best, second] = places.sort((one, other) => other.evidence - one.evidence || one.distance - other.distance);
  if (!best) return { status: "gone" };
  if (second?.evidence === best.evidence && !(second.distance > 2 * best.distance)) return { status: "ambiguous" };
  return { status: "exact", range: rangeAt(doc, best.at, best.at + words.length) };
}
