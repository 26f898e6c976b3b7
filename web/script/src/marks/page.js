// A page's words for marks. No style is read, so that text in a closed tab counts, and Java reads the same.
import { OWN } from "../boxes.js";
import { leaseOn } from "../changes.js";
import { isText, nodesIn, offsetsIn, renderedChildren } from "../dom.js";
import { sketch, write } from "./format.js";
import { rivalOf } from "./rivals.js";
import { SEAM, touchedBy, wordsOf } from "./words.js";

const WORDLESS =
  /^(audio|canvas|desc|iframe|metadata|noembed|noframes|noscript|object|script|select|style|template|textarea|title|video)$/;

/** The elements that are usually deleted whole, with any passage in them. */
const BLOCK = /^(dd|div|dt|h[1-6]|li|p|pre|tr)$/;
/** Not every change to a shadow tree can be observed, so a page's words are kept no longer than this. */
const KEPT_MILLIS = 1000;

/** @typedef {ReturnType<typeof readPage>} PageWords */

/**
 * The words of a document, the offset in their text of each text node, and the extent of each block, inner ones first.
 * @param {Document} doc
 */
export function readPage(doc) {
  /** @type {Map<Text, number>} */
  const offsets = new Map();
  /** @type {[number, number][]} */
  const blocks = [];
  /** @type {Node[]} */
  const roots = [doc];
  let text = "";
  /** @param {Element} element */
  function add(element) {
    const start = text.length;
    if (element.shadowRoot) roots.push(element.shadowRoot);
    for (const child of renderedChildren(element)) {
      if (isText(child)) {
        // Text nodes that touch are one in the page's HTML.
        if (child.previousSibling?.nodeType !== Node.TEXT_NODE) text += SEAM;
        offsets.set(child, text.length);
        text += child.data;
      } else if (child.nodeType === Node.ELEMENT_NODE) {
        const inner = /** @type {Element} */ (child);
        if (!WORDLESS.test(inner.localName) && !inner.matches(OWN)) add(inner);
      }
    }
    if (BLOCK.test(element.localName)) blocks.push([start, text.length]);
  }
  add(doc.body);
  return { words: wordsOf(text), offsets, blocks, roots };
}

/** @type {WeakMap<Document, {page: PageWords, lease: ReturnType<typeof leaseOn>}>} */
const kept = new WeakMap();

/**
 * As `readPage`, but calls that follow each other closely share one reading while the page stays the same.
 * @param {Document} doc
 */
export function keptPage(doc) {
  const known = kept.get(doc);
  if (known?.lease.holds()) return known.page;
  const page = readPage(doc);
  const lease = leaseOn(page.roots, false, () => kept.delete(doc));
  setTimeout(lease.end, KEPT_MILLIS);
  kept.set(doc, { page, lease });
  return page;
}

/**
 * Where a range lies in the words' text.
 * @param {PageWords} page
 * @param {Range} range
 * @returns {[number, number]}
 */
export function stretchAt({ offsets }, range) {
  const edges = [...nodesIn(range)].filter(isText).flatMap((node) => {
    const origin = offsets.get(node);
    return origin === undefined ? [] : offsetsIn(node, range).map((offset) => origin + offset);
  });
  return [edges[0] ?? 0, edges.at(-1) ?? 0];
}

/**
 * The mark for a range, or the empty string if it can have none.
 * @param {PageWords} page
 * @param {Range} range
 */
export function markOf(page, range) {
  const stretch = stretchAt(page, range);
  const mark = sketch(page.words, ...stretch);
  const passage = touchedBy(page.words, ...stretch);
  return mark && passage ? write({ ...mark, rival: rivalOf(mark, page, passage) }) : "";
}
