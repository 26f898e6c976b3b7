// A page's words for marks. No style is read, so that text in a closed tab counts, and Java reads the same.
import { OWN } from "../boxes.js";
import { isText, nodesIn, offsetsIn, renderedChildren } from "../dom.js";
import { sketch, write } from "./format.js";
import { SEAM, wordsOf } from "./words.js";

const WORDLESS =
  /^(audio|canvas|desc|iframe|metadata|noembed|noframes|noscript|object|script|select|style|template|textarea|title|video)$/;

/** @typedef {ReturnType<typeof readPage>} PageWords */

/**
 * The words of a document, and the offset in their text of each text node.
 * @param {Document} doc
 */
export function readPage(doc) {
  /** @type {Map<Text, number>} */
  const offsets = new Map();
  let text = "";
  /** @param {Element} element */
  function add(element) {
    for (const child of renderedChildren(element)) {
      if (isText(child)) {
        // Text nodes that touch are one in the page's HTML.
        if (child.previousSibling?.nodeType !== Node.TEXT_NODE) text += SEAM;
        offsets.set(child, text.length);
        text += child.data;
      } else if (child.nodeType === Node.ELEMENT_NODE) {
        const inner = /** @type {Element} */ (child);
        if (!WORDLESS.test(inner.localName) && !OWN.some((name) => inner.hasAttribute(name))) add(inner);
      }
    }
  }
  add(doc.body);
  return { words: wordsOf(text), offsets };
}

/**
 * The mark for a range, or the empty string if it can have none.
 * @param {PageWords} page
 * @param {Range} range
 */
export function markOf({ words, offsets }, range) {
  const edges = [...nodesIn(range)].filter(isText).flatMap((node) => {
    const origin = offsets.get(node);
    return origin === undefined ? [] : offsetsIn(node, range).map((offset) => origin + offset);
  });
  const mark = edges.length > 0 && sketch(words, edges[0], edges[edges.length - 1]);
  return mark ? write(mark) : "";
}
