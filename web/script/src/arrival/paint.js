import { addStyles, adopt } from "../styles.js";

const NAME = "pullquote-arrival";
/** The browser may have matched the directive to other words, or to these once more. */
const NO_TARGET_TEXT = "::target-text{background:transparent!important;color:currentcolor!important}";

/**
 * Highlights a passage in place of the browser's own highlight, until the signal aborts.
 * @param {Document} doc
 * @param {Range} range
 * @param {AbortSignal} signal
 */
export function paint(doc, range, signal) {
  const highlights = doc.defaultView?.CSS.highlights;
  if (!highlights) return;
  const root = /** @type {Document | ShadowRoot} */ (range.startContainer.getRootNode());
  const removers = [...new Set([doc, root])].map((each) => adopt(each, NO_TARGET_TEXT));
  addStyles(root);
  highlights.set(NAME, new Highlight(range));
  signal.addEventListener("abort", () => {
    highlights.delete(NAME);
    for (const remove of removers) remove();
  });
}
