/** @import { Found, HighlightOptions } from "../types.js" */
import { addStyles } from "../styles.js";

const USUAL_NAME = "pullquote";

/** @type {WeakMap<Document, AbortController>} */
const painted = new WeakMap();

/**
 * Highlights passages in place of earlier ones, each under its name, and reports clicks on them.
 * @param {Document} doc
 * @param {Found[]} results
 * @param {HighlightOptions} options
 */
export function paintPassages(doc, results, { names = [], onClick }) {
  painted.get(doc)?.abort();
  const control = new AbortController();
  const { signal } = control;
  painted.set(doc, control);
  addStyles(doc);

  const highlights = doc.defaultView?.CSS.highlights;
  for (const name of new Set([USUAL_NAME, ...names.filter(Boolean)])) {
    const ranges = results.flatMap(({ range }, i) => (range && (names[i] || USUAL_NAME) === name ? range : []));
    highlights?.set(name, new Highlight(...ranges));
    signal.addEventListener("abort", () => highlights?.delete(name));
  }

  /** @param {MouseEvent} event */
  function clicked(event) {
    const { clientX: x, clientY: y } = event;
    /** @param {DOMRect} box */
    const isHit = ({ left, right, top, bottom }) => left <= x && x <= right && top <= y && y <= bottom;
    const target = /** @type {Node} */ (event.composedPath()[0]);
    const indexes = results.flatMap(({ range }, i) =>
      range?.intersectsNode(target) && [...range.getClientRects()].some(isHit) ? i : [],
    );
    // The click that ends a drag is a selection.
    if (indexes.length && doc.getSelection()?.type !== "Range") onClick?.(indexes, event);
  }
  if (onClick) doc.addEventListener("click", clicked, { signal });
}
