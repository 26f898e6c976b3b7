/** @import { Options, Popover } from "../types.js" */
/** @import { Layout } from "../links/layout.js" */
import { watchArrivals } from "../arrival/watch.js";
import { listen } from "../dom.js";
import { startSurvey } from "../links/survey.js";
import { selectedIn, watchSelections } from "../selection.js";
import { connect } from "../server.js";
import { ownOffer } from "../sharing/offer.js";
import { startSession } from "./session.js";

/** A tap can clear the selection this long before its click arrives. */
const TAP_MILLIS = 700;
/** Where a document keeps its one open session, whichever copy of the script began that. */
const OPEN = Symbol.for("pullquote.open");

/**
 * @param {Options} options
 * @param {boolean} isTag whether a tag started it, and so it gives way to one that the page has set up in code
 * @returns {Popover}
 */
export function startPopover(options, isTag) {
  const control = new AbortController();
  /** @type {(() => void) | undefined} */
  let unsubscribe;
  /** @type {ReturnType<typeof startSession> | undefined} */
  let session;
  /** @type {ReturnType<typeof startSurvey> | undefined} */
  let survey;
  let timer = 0;

  const reposition = () => !!session?.reposition();

  function close() {
    clearTimeout(timer);
    session?.end();
    session = undefined;
  }

  function init() {
    if (unsubscribe) return false;
    const { document: doc = document, touch = true } = options;
    const { signal } = control;
    const { site, ready } = connect(options);
    const follows = () => options.heal ?? (!!site.heal && new RegExp(site.follows ?? "").test(doc.location.pathname));
    let touched = matchMedia("(hover: none)").matches;

    let isRehearsed = false;
    /** Code runs several times as slowly the first time, so that is got over with. @param {Layout} surveyed */
    function rehearse(surveyed) {
      const selection = doc.getSelection();
      if (isRehearsed || !selection?.rangeCount) return;
      isRehearsed = true;
      const selected = selectedIn(selection.getRangeAt(0), {});
      const offer = ownOffer(selected, site, options, surveyed);
      import("./view.js").then((view) => view.rehearse(selected, offer, site, options)).catch(console.warn);
    }

    const watch = () => !signal.aborted && (options.heal ?? site.heal) && watchArrivals(doc, options, signal, follows);
    // A servlet that did not serve this script has yet to say which paths are public.
    if (options.heal || site.served || !site.endpoint) watch();
    else ready.then(watch);
    listen(doc, signal, ["pointerdown"], (event) => {
      touched = event.pointerType === "touch";
      clearTimeout(timer);
    });
    unsubscribe = watchSelections((selected) => {
      if (!selected && session?.hasFocus()) return;
      if (!selected && touched && session?.isOpen()) timer = setTimeout(close, TAP_MILLIS);
      else close();
      if (!selected || (touched && !touch)) return;
      const registry = /** @type {any} */ (doc);
      const other = registry[OPEN];
      if (other && !other.session.signal.aborted && (isTag || !other.isTag)) return;
      other?.session.end();
      session = startSession(selected, site, options, { docked: touched, survey: survey?.finish() });
      survey = undefined;
      registry[OPEN] = { session, isTag };
    }, options);
    // The time that a reader takes to select is spent on what the popover will need.
    listen(doc, signal, ["selectionchange"], () => {
      if (doc.getSelection()?.type !== "Range" || doc.activeElement?.matches(":read-write")) {
        survey?.cancel();
        survey = undefined;
      } else if (!survey && (touch || !touched)) {
        survey = startSurvey(doc, rehearse);
        import("./view.js").then(({ prepare }) => prepare(doc, options), console.warn);
      }
    });
    return true;
  }

  function destroy() {
    if (!unsubscribe || control.signal.aborted) return false;
    control.abort();
    unsubscribe();
    survey?.cancel();
    close();
    return true;
  }

  return { init, reposition, destroy };
}
