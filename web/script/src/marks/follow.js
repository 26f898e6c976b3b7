/** @import { Arrival } from "../types.js" */
/** @import { Mark } from "./format.js" */
/** @import { PageWords } from "./page.js" */
import { elementOf } from "../dom.js";
import { agreement } from "./alignment.js";
import { prefixOf } from "./places.js";
import { search, sketched } from "./search.js";

/** What the words before a passage must score at a heading, beyond the luck that so many headings give. */
const NEEDED_AT_HEADING = 25;

/**
 * A passage that runs into or out of a shadow tree is cut there, since a range cannot.
 * @param {PageWords} page
 * @param {{start: number, end: number}} span
 */
export function rangeOf({ offsets }, { start, end }) {
  const range = new Range();
  /** @type {Node | undefined} */
  let root;
  for (const [node, offset] of offsets) {
    if (offset >= end) break;
    if (offset + node.length <= start) continue;
    if (!root) range.setStart(node, Math.max(0, start - offset));
    root ??= node.getRootNode();
    if (node.getRootNode() === root) range.setEnd(node, Math.min(node.length, end - offset));
  }
  return range;
}

/** @param {Node} node */
export function isShown(node) {
  let element = elementOf(node);
  while (element.parentElement && getComputedStyle(element).display === "contents") element = element.parentElement;
  return element.checkVisibility?.({ visibilityProperty: true }) ?? element.getClientRects().length > 0;
}

/**
 * Where a mark leads on a page. Of twins, one that is the only one shown is meant.
 * @param {Mark} mark
 * @param {PageWords} page
 * @returns {{result: Arrival, stood?: Range}} `stood` is where the passage's old neighbours are without it
 */
export function locateMark(mark, page) {
  const { spans, stood } = search(mark, page.words);
  if (!spans.length) {
    const place = stood === undefined ? undefined : rangeOf(page, { start: stood, end: stood + 1 });
    return { result: { status: "gone" }, stood: place };
  }
  /** @type {Arrival[]} */
  const shown = [];
  for (const span of spans) {
    const range = rangeOf(page, span);
    if (spans.length === 1 || isShown(range.startContainer))
      shown.push({ status: span.exact ? "exact" : "changed", range });
    if (shown.length > 1) break;
  }
  return { result: shown.length === 1 ? shown[0] : { status: "ambiguous" } };
}

/**
 * The heading that a passage stood right under, for when nothing else of its surroundings is left.
 * @param {Mark} mark
 * @param {PageWords} page
 */
export function headingOver(mark, page) {
  const { starts } = page.words;
  const symbols = sketched(page.words);
  const scored = [];
  let word = 0;
  for (const [node, offset] of page.offsets) {
    const first = word;
    while (starts[word] < offset + node.length) word++;
    if (word > first && node.parentElement?.closest("h1,h2,h3,h4,h5,h6"))
      scored.push({ start: starts[first], score: agreement(prefixOf(mark), symbols, word - 1, -1) });
  }
  const [best, second] = scored.sort((one, other) => other.score - one.score);
  const isSure = best?.score >= 10 * Math.log2(scored.length) + NEEDED_AT_HEADING && best.score !== second?.score;
  return isSure ? rangeOf(page, { start: best.start, end: best.start + 1 }) : undefined;
}
