/** @import { Options, Popover } from "../types.js" */
import { listen } from "../dom.js";
import { subscribe } from "../selection.js";
import { connect } from "../server.js";
import { addStyles } from "../site.js";
import { navigate } from "./keyboard.js";
import { startSession } from "./session.js";

/** A tap can clear the selection this long before its click arrives. */
const TAP_MILLIS = 700;

/**
 * Makes a popover, which starts with `init()`.
 * @param {Options} options
 * @returns {Popover}
 */
export function pullquote(options = {}) {
  const control = new AbortController();
  /** @type {(() => void) | undefined} */
  let unsubscribe;
  /** @type {ReturnType<typeof startSession> | undefined} */
  let session;
  let timer = 0;

  const reposition = () => !!session?.reposition();

  function close() {
    const ending = session;
    clearTimeout(timer);
    session = undefined;
    ending?.end();
  }

  function init() {
    if (unsubscribe) return false;
    const { document: doc = document, touch = true } = options;
    const { signal } = control;
    const { site } = connect(options);
    const stylesheet = addStyles(doc);
    let touched = matchMedia("(hover: none)").matches;

    if (stylesheet) listen(stylesheet, signal, ["load"], reposition);
    listen(doc.defaultView ?? doc, signal, ["scroll", "resize"], reposition);
    listen(doc, signal, ["keydown"], (event) => {
      if (session?.isOpen() ? navigate(session.element, event) : event.key === "Escape") close();
    });
    listen(doc, signal, ["pointerdown"], (event) => {
      touched = event.pointerType === "touch";
      clearTimeout(timer);
      // A finger elsewhere may only be scrolling; if it is a tap, the selection ends.
      if (!touched && !session?.element.contains(event.target)) close();
    });
    unsubscribe = subscribe((selected) => {
      if (!selected && touched && session?.isOpen()) timer = setTimeout(close, TAP_MILLIS);
      else if (selected || !session?.element.contains(doc.activeElement)) close();
      if (selected && (touch || !touched)) session = startSession(selected, site, options, touched);
    }, options);
    return true;
  }

  function destroy() {
    if (!unsubscribe || control.signal.aborted) return false;
    control.abort();
    unsubscribe();
    close();
    return true;
  }

  return { init, reposition, destroy };
}
