// Highlights that are kept by their ids, and painted again when the page changes.
/** @import { Found, Layer, LayerOptions, Selector } from "../types.js" */
import { reveal } from "../arrival/reveal.js";
import { holdInView } from "../arrival/scrolling.js";
import { isToPage } from "../changes.js";
import { listen } from "../dom.js";
import { addStyles } from "../styles.js";
import { find } from "./find.js";

export const USUAL_NAME = "pullquote";
/** A page that keeps changing is searched no more often than this. */
const REPAINT_MILLIS = 200;
const SCROLL_MILLIS = 300;

/** @typedef {{selectors: Selector[], name: string, found: Found}} Entry */

/** @type {(doc: Document, selectors: Selector[]) => Found} */
export const findIn = (doc, selectors) => find(doc, Object.assign({}, ...selectors));

/**
 * Layers share the browser's highlight of a name.
 * @param {Document} doc
 * @param {Entry} entry
 * @param {boolean} isShown
 */
function paint(doc, { name, found: { range } }, isShown) {
  const highlights = doc.defaultView?.CSS.highlights;
  if (!highlights || !range) return;
  const highlight = highlights.get(name) ?? new Highlight();
  highlights.set(name, highlight);
  if (isShown) highlight.add(range);
  else highlight.delete(range);
}

/**
 * @template Id
 * @param {LayerOptions<Id>} options
 * @returns {Layer<Id> & {put(id: Id, entry: Entry): void}}
 */
export function createLayer({ document: doc = document, onClick, onHover, onChange }) {
  /** @type {Map<Id, Entry>} */
  const entries = new Map();
  const control = new AbortController();
  addStyles(doc);

  /** @param {Id} id */
  function remove(id) {
    const entry = entries.get(id);
    if (entry) paint(doc, entry, false);
    return entries.delete(id);
  }

  /** @type {(id: Id, entry: Entry) => void} */
  function put(id, entry) {
    const earlier = entries.get(id);
    if (earlier) paint(doc, earlier, false);
    entries.set(id, entry);
    paint(doc, entry, true);
  }

  let timer = 0;
  function repaint() {
    timer = 0;
    const changed = [];
    for (const [id, entry] of entries) {
      const found = findIn(doc, entry.selectors);
      // Only a server may have read these selectors, and its answer holds while its range does.
      if (!found.range && `${entry.found.range}` === entry.found.exact) continue;
      if (found.status !== entry.found.status) changed.push(id);
      put(id, { ...entry, found });
    }
    if (changed.length) onChange?.(changed);
  }
  const observer = new MutationObserver((changes) => {
    if (changes.some(isToPage)) timer ||= setTimeout(repaint, REPAINT_MILLIS);
  });
  observer.observe(doc, { subtree: true, childList: true, characterData: true });

  /** @param {MouseEvent} event */
  function idsUnder(event) {
    const { clientX: x, clientY: y } = event;
    /** @param {DOMRect} box */
    const isHit = ({ left, right, top, bottom }) => left <= x && x <= right && top <= y && y <= bottom;
    const target = /** @type {Node} */ (event.composedPath()[0]);
    return [...entries]
      .filter(([, { found }]) => found.range?.intersectsNode(target) && [...found.range.getClientRects()].some(isHit))
      .map(([id]) => id);
  }
  listen(doc, control.signal, ["click"], (event) => {
    // The click that ends a drag is a selection.
    const ids = onClick && doc.getSelection()?.type !== "Range" ? idsUnder(event) : [];
    if (ids.length) onClick?.(ids, event);
  });
  /** @type {Id[]} */
  let hovered = [];
  listen(doc, control.signal, onHover ? ["pointermove"] : [], (event) => {
    const ids = idsUnder(event);
    if (ids.length !== hovered.length || ids.some((id, i) => id !== hovered[i])) onHover?.(ids, event);
    hovered = ids;
  });

  return {
    put,
    remove,
    add(id, selectors, name = USUAL_NAME) {
      const found = findIn(doc, selectors);
      put(id, { selectors, name, found });
      return found;
    },
    list: () => [...entries].map(([id, { found }]) => ({ id, ...found })),
    scrollTo(id) {
      const range = entries.get(id)?.found.range;
      const until = performance.now() + SCROLL_MILLIS;
      if (range) reveal(range);
      if (range)
        holdInView(
          range,
          () => performance.now() > until,
          () => {},
        );
      return !!range;
    },
    destroy() {
      control.abort();
      observer.disconnect();
      clearTimeout(timer);
      for (const id of [...entries.keys()]) remove(id);
    },
  };
}
