// What every visit runs: it notices a link that needs help, and only then loads the code that gives it.
/** @import { Options } from "../types.js" */
import { listen } from "../dom.js";
import { MARK_SHAPE, fragmentOf, isDeadId, namesNothing } from "../marks/shape.js";
import { HANDOVER, NOT_FOUND_TITLES, isNotFoundPage, storage } from "../sites/prepared.js";

/** A page may have two copies of the script, and one of them is enough. */
const WATCHED = Symbol.for("pullquote.watched");
const MOVING_KEYS = /^(Arrow|Page|Home|End|Tab| )/;
/** After a client-side navigation, the page is given these times to be drawn. */
const DRAWN_MILLIS = [400, 1200, 3000];

/**
 * @typedef {object} Visit
 * @property {string} url with its directives, where the browser shows them
 * @property {AbortSignal} signal aborts when the reader goes on
 * @property {boolean} isReturn whether they have come back or reloaded, and so are put where they were by the browser
 * @property {boolean} hasScrolled whether they have chosen a place of their own, which is then theirs to keep
 */

/**
 * Whoever frames a page, or opens it from another origin, could learn its words from how it scrolls.
 * @param {Window} view
 */
function isOverlooked(view) {
  try {
    return view !== view.top || (!!view.opener && view.opener.origin !== view.origin);
  } catch {
    return true;
  }
}

/**
 * Whether an act moves the reader: scrolling by any means, or typing.
 * @param {KeyboardEvent & PointerEvent & {target: Element}} event
 */
function moves({ type, key, button, target, offsetX }) {
  if (type === "keydown") return MOVING_KEYS.test(key);
  const isOnScrollbar = target.localName === "html" || (target.clientWidth > 0 && offsetX > target.clientWidth);
  return type !== "pointerdown" || button === 1 || isOnScrollbar;
}

/**
 * Follows the link of this visit, and of each client-side navigation.
 * @param {Document} doc
 * @param {Options} options
 * @param {AbortSignal} signal
 * @param {() => boolean} follows whether marks are followed on the present page
 */
export function watchArrivals(doc, options, signal, follows) {
  const view = /** @type {any} */ (doc.defaultView);
  if (!view || view[WATCHED]?.aborted === false) return;
  view[WATCHED] = signal;
  let address = "";
  let control = new AbortController();
  /** @type {Visit | undefined} */
  let marked;

  /** @type {(name: "arrive" | "arrivePlain", visit: Visit) => void} */
  const run = (name, visit) =>
    void import("./arrive.js").then((module) => module[name](doc, options, visit)).catch(console.warn);

  /** @param {Visit} visit */
  function checkPlain(visit) {
    const fragment = fragmentOf(visit.url);
    const delays = address ? [...DRAWN_MILLIS] : [0];
    function look() {
      if (visit.signal.aborted || fragment !== fragmentOf(doc.URL)) return;
      if (isNotFoundPage(doc) || isDeadId(doc, fragment) || storage()?.getItem(HANDOVER)) run("arrivePlain", visit);
      else if (delays.length) setTimeout(look, delays.shift());
    }
    setTimeout(look, delays.shift());
  }

  /** @type {(url: string, isReturn: boolean, isUnasked?: boolean) => void} */
  function arriveAt(url, isReturn, isUnasked) {
    const fragment = fragmentOf(url);
    const isMark = MARK_SHAPE.test(fragment) && namesNothing(doc, fragment);
    // Some sites keep the fragment at the section in view, and the passage is still meant.
    if (isMark || url.split("#")[0] !== address.split("#")[0]) {
      control.abort();
      control = new AbortController();
    }
    const visit = { url, signal: control.signal, isReturn, hasScrolled: isReturn || !!isUnasked };
    if (isMark && follows() && !isOverlooked(view)) {
      marked = visit;
      run("arrive", visit);
    } else if (NOT_FOUND_TITLES) {
      checkPlain(visit);
    }
    address = doc.URL;
  }

  let isReadersOwn = false;
  /**
   * Whoever holds a window can change its fragment, to test for words by how the page scrolls.
   * @param {any} event
   */
  function check({ navigationType }) {
    const { URL: url } = doc;
    if (url === address) return;
    const isNewMark = url.split("#")[0] === address.split("#")[0] && fragmentOf(url) !== fragmentOf(marked?.url ?? "");
    arriveAt(
      url,
      navigationType === "traverse",
      isNewMark && !isReadersOwn && !view.navigator.userActivation?.isActive,
    );
  }
  if (view.navigation) listen(view.navigation, signal, ["navigate"], (event) => (isReadersOwn = event.userInitiated));
  listen(view, signal, ["wheel", "touchmove", "keydown", "pointerdown", "beforeinput"], (event) => {
    if (marked && moves(event)) marked.hasScrolled = true;
  });
  listen(view, signal, ["click"], ({ target, ctrlKey, metaKey, shiftKey }) => {
    const href = target.closest?.("a")?.href;
    if (!href?.startsWith?.(`${doc.URL.split("#")[0]}#`) || ctrlKey || metaKey || shiftKey) return;
    if (marked) marked.hasScrolled = true;
    // Following a link to the present address changes nothing that could be heard.
    if (fragmentOf(href) === fragmentOf(doc.URL)) arriveAt(href, false);
  });
  listen(view, signal, ["hashchange"], check);
  // Without the Navigation API, nothing tells of `pushState` but the changes that follow it.
  const observer = new MutationObserver(check);
  if (view.navigation) listen(view.navigation, signal, ["currententrychange"], check);
  else observer.observe(doc, { subtree: true, childList: true });
  signal.addEventListener("abort", () => {
    observer.disconnect();
    control.abort();
  });

  // A router may have dropped the fragment before this script ran, and Chromium keeps the directives here.
  const [{ name = "", type = "" } = {}] = view.performance.getEntriesByType("navigation");
  const isOfThisVisit = [name.split("#")[0], name.split(/#?:~:/)[0]].includes(doc.URL);
  arriveAt(isOfThisVisit ? name : doc.URL, type === "back_forward" || type === "reload");
}
