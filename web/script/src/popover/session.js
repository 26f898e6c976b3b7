// One selection's popover, from its opening to its closing.
/** @import { Options, Selected, Site } from "../types.js" */
/** @import { Layout } from "../links/layout.js" */
/** @import { View } from "./view.js" */
import { MAY_HAVE_SERVER } from "../build-flags.js";
import { isToPage } from "../changes.js";
import { attempt, documentOf, listen } from "../dom.js";
import { selectedIn } from "../selection.js";
import { post } from "../server.js";
import { fieldsOf, fullOffer, ownOffer } from "../sharing/offer.js";

/** A server that answers within this time is waited for, so that the buttons do not jump. */
const GRACE_MILLIS = 150;
/** A page that keeps changing has its link made again no more often than this. */
const REFRESH_MILLIS = 500;

/** The server must hear of events in the order in which they happened. */
let events = Promise.resolve();

/**
 * @param {Selected} first
 * @param {Site} site
 * @param {Options} options
 * @param {{docked: boolean, survey?: Layout}} circumstances
 */
export function startSession(first, site, options, { docked, survey }) {
  const { range } = first;
  const doc = documentOf(range);
  const control = new AbortController();
  const { signal } = control;
  /** @type {View | undefined} */
  let view;
  let selected = first;
  let own = ownOffer(selected, site, options, survey);
  let isOpen = false;
  let isStale = false;
  let timer = 0;

  /** @type {(event: string, sharer?: string) => void} */
  function tell(event, sharer) {
    if (!MAY_HAVE_SERVER) return;
    const isServed = !sharer || site.served?.includes(sharer);
    const isHeard = site.hooks || site.actions?.includes(sharer ?? "");
    // A server that only counts shares is not told the words.
    const fields = isHeard ? { ...fieldsOf(selected, options, own), event, sharer } : { sharer };
    if (isServed && (isHeard || (sharer && site.counts)))
      events = events.then(() => post(site, isHeard ? "event" : "count", doc, fields)).catch(console.warn);
  }

  function reposition() {
    if (isOpen) view?.place();
    return isOpen;
  }

  /** @param {typeof own | null} offer */
  function present(offer) {
    if (signal.aborted || !view) return;
    if (!offer || !view.show(selected, offer)) return hide();
    if (isOpen) return void reposition();
    isOpen = true;
    const { element } = view;
    view.attach();
    observer.observe(doc.body, { subtree: true, childList: true, characterData: true, attributes: true });
    tell("open");
    attempt(() => options.onOpen?.(element, selected.text, selected.rawText));
  }

  function offerAll() {
    const asked = own;
    if (!MAY_HAVE_SERVER || !site.offers) return present(own);
    const grace = setTimeout(() => present(own), isOpen ? 0 : GRACE_MILLIS);
    fullOffer(selected, site, options, own)
      .catch((error) => (console.warn(error), asked))
      .then((offer) => {
        clearTimeout(grace);
        if (asked === own) present(offer);
      });
  }

  let address = doc.URL;
  function refresh() {
    if (!isStale && address === doc.URL) return;
    clearTimeout(timer);
    isStale = false;
    address = doc.URL;
    const now = selectedIn(range, options);
    const offer = ownOffer(now, site, options);
    if (!now.rawText) return end();
    if (offer.direct === own.direct && now.rawText === selected.rawText) return;
    selected = now;
    own = offer;
    if (site.offers) present(own);
    offerAll();
  }

  const observer = new MutationObserver((changes) => {
    if (isStale || !changes.some(isToPage)) return;
    isStale = true;
    timer = setTimeout(refresh, REFRESH_MILLIS);
  });

  function hide() {
    if (!isOpen) return;
    isOpen = false;
    observer.disconnect();
    view?.detach();
    tell("close");
    attempt(() => options.onClose?.());
  }

  function end() {
    control.abort();
    clearTimeout(timer);
    hide();
  }

  /** @type {(sharer: string, text: string, link: string, isOurs: boolean) => void} */
  function onShare(sharer, text, link, isOurs) {
    if (isOurs) tell("share", sharer);
    attempt(() => options.onShare?.(sharer, text, link));
    doc.dispatchEvent(new CustomEvent("pullquote:share", { detail: { sharer, text, link } }));
  }

  /**
   * Has a sharer act on the server, which tells its own hooks.
   * @param {string} sharer
   * @returns {Promise<{message: string}>}
   */
  const onAct = (sharer) =>
    MAY_HAVE_SERVER
      ? post(site, "act", doc, { ...fieldsOf(selected, options, own), sharer })
      : Promise.reject(Error("no server"));

  import("./view.js")
    .then(async ({ createView }) => {
      view = await createView(range, site, options, { docked, signal, onShare, onAct, onLeave: end });
      listen(view.element, signal, ["pointerover", "pointerdown", "keydown", "click"], refresh);
      if (!signal.aborted) offerAll();
    })
    .catch(console.warn);
  return { signal, reposition, end, isOpen: () => isOpen, hasFocus: () => !!view?.hasFocus() };
}
