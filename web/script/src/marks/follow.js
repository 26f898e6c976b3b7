/** @import { Arrival } from "../types.js" */
/** @import { Mark } from "./format.js" */
/** @import { PageWords } from "./page.js" */
import { elementOf } from "../dom.js";
import { search } from "./search.js";

/**
 * A passage that runs into or out of a shadow tree is cut there, since a range cannot.
 * @param {PageWords} page
 * @param {{start: number, end: number}} span
 */
function rangeOf({ offsets }, { start, end }) {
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
 * @returns {{result: Arrival, deleted: boolean}} `deleted` if the passage's old neighbours are there without it
 */
export function locateMark(mark, page) {
  const { spans, deleted } = search(mark, page.words);
  /** @type {Arrival[]} */
  const shown = [];
  for (const span of spans) {
    const range = rangeOf(page, span);
    if (spans.length === 1 || isShown(range.startContainer))
      shown.push({ status: span.exact ? "exact" : "changed", range });
    if (shown.length > 1) break;
  }
  return { result: shown.length === 1 ? shown[0] : { status: spans.length ? "ambiguous" : "gone" }, deleted };
}
