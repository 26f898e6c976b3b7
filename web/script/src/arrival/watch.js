// What every visit runs: it notices a mark in the address, and only then loads the code that follows one.
/** @import { Options } from "../types.js" */
import { listen } from "../dom.js";
import { MARK_SHAPE, fragmentOf } from "../marks/shape.js";

/** A page may have two copies of the script, and one of them is enough. */
const WATCHED = Symbol.for("pullquote.watched");

/**
 * Follows the mark of this visit, and of each client-side navigation.
 * @param {Document} doc
 * @param {Options} options
 * @param {AbortSignal} signal
 */
export function watchArrivals(doc, options, signal) {
  const view = /** @type {any} */ (doc.defaultView);
  // Whoever frames or opens a page could learn its words from how it scrolls.
  if (!view || view !== view.top || view.opener || view[WATCHED]?.aborted === false) return;
  view[WATCHED] = signal;

  let address = "";
  let visit = new AbortController();
  let reader = new AbortController();
  /** @type {(url: string, isReturn: boolean) => void} */
  function arriveAt(url, isReturn) {
    const fragment = fragmentOf(url);
    const isMark = MARK_SHAPE.test(fragment) && !doc.getElementById(fragment);
    // Some sites keep the fragment at the section in view, and the passage is still meant.
    if (isMark || url.split("#")[0] !== address.split("#")[0]) visit.abort();
    address = doc.URL;
    if (!isMark) return;
    visit = new AbortController();
    reader = new AbortController();
    // Someone who comes back is put where they were, by the browser.
    if (isReturn) reader.abort();
    const signals = { signal: visit.signal, readerMoved: reader.signal };
    import("./arrive.js").then(({ arrive }) => arrive(doc, fragment, options, signals)).catch(console.warn);
  }

  /** @param {any} event */
  const check = (event) => doc.URL !== address && arriveAt(doc.URL, event.navigationType === "traverse");
  listen(view, signal, ["wheel", "touchmove", "keydown", "pointerdown"], () => reader.abort());
  listen(view, signal, ["hashchange"], check);
  // Without the Navigation API, nothing tells of `pushState` but the changes that follow it.
  const observer = new MutationObserver(check);
  if (view.navigation) listen(view.navigation, signal, ["currententrychange"], check);
  else observer.observe(doc, { subtree: true, childList: true });
  signal.addEventListener("abort", () => {
    observer.disconnect();
    visit.abort();
  });

  // A router may have dropped the fragment before this script ran.
  const [{ name = "", type = "" } = {}] = view.performance.getEntriesByType("navigation");
  arriveAt(name.split("#")[0] === doc.URL ? name : doc.URL, type === "back_forward");
}
