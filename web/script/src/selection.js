/** @import { Options, Selected } from "./types.js" */
import { describe } from "./anchors/describe.js";
import { listen } from "./dom.js";
import { readingText } from "./reading.js";
import { connect } from "./server.js";
import { tidy } from "./text.js";

/** Dragging a touch handle sends no other event, so a pause this long counts as the end. */
const PAUSE_MILLIS = 200;

/**
 * A range from the first element of a scope that it has text in, up to the first text outside the scope.
 * @param {Range} whole
 * @param {Document} doc
 * @param {string} selector
 */
function clip(whole, doc, selector) {
  /** @type {Range | undefined} */
  let clipped;
  for (const scope of doc.querySelectorAll(selector)) {
    if (!whole.intersectsNode(scope)) continue;
    const part = new Range();
    part.selectNodeContents(scope);
    if (whole.compareBoundaryPoints(Range.START_TO_START, part) > 0) part.setStart(whole.startContainer, whole.startOffset);
    if (whole.compareBoundaryPoints(Range.END_TO_END, part) < 0) part.setEnd(whole.endContainer, whole.endOffset);
    if (!clipped) {
      clipped = readingText(part) ? part : undefined;
    } else if (clipped.compareBoundaryPoints(Range.END_TO_END, part) < 0) {
      const between = new Range();
      between.setStart(clipped.endContainer, clipped.endOffset);
      between.setEnd(part.startContainer, part.startOffset);
      if (readingText(between)) break;
      clipped.setEnd(part.endContainer, part.endOffset);
    }
  }
  return clipped;
}

/**
 * What a range holds now.
 * @param {Range} range
 * @param {Options} options
 * @returns {Selected}
 */
export function selectedIn(range, { transformer = tidy }) {
  const rawText = readingText(range);
  return { range, rawText, text: transformer(rawText), selectors: describe(range) };
}

/**
 * The selection, inside both the page's scope and the server's.
 * @param {Document} doc
 * @param {Options} options
 */
function currentSelection(doc, options) {
  const selection = doc.getSelection();
  if (!selection?.rangeCount || selection.isCollapsed || /** @type {HTMLElement} */ (doc.activeElement)?.isContentEditable) return;
  const { scope } = connect(options).site;
  let range = clip(selection.getRangeAt(0), doc, options.selector ?? "body");
  if (range && scope) range = clip(range, doc, scope);
  return range && selectedIn(range, options);
}

/**
 * Calls the listener with each finished selection, and with null when it ends.
 * @param {(selected: Selected | null) => void} listener
 * @param {Options} options
 * @returns {() => void} unsubscribes
 */
export function subscribe(listener, options = {}) {
  const doc = options.document ?? document;
  const control = new AbortController();
  let timer = 0;
  let selecting = false;
  let told = false;
  /** @param {number} delay */
  function finishAfter(delay) {
    clearTimeout(timer);
    timer = setTimeout(() => {
      const selected = !selecting && !told && currentSelection(doc, options);
      if (selected) {
        told = true;
        listener(selected);
      }
    }, delay);
  }

  let released = -Infinity;
  listen(doc, control.signal, ["selectionchange"], (event) => {
    if (told) listener(null);
    told = false;
    // The last change of a drag can be told of after the button's release.
    finishAfter(event.timeStamp - released < PAUSE_MILLIS ? 0 : PAUSE_MILLIS);
  });
  listen(doc, control.signal, ["pointerdown", "pointerup", "pointercancel", "dragend", "keydown", "keyup"], (event) => {
    selecting = event.type === "pointerdown" ? event.pointerType === "mouse" && !event.button : !!event.key && event.shiftKey;
    if (event.type === "pointerup" && event.pointerType === "mouse") released = event.timeStamp;
    finishAfter(0);
  });
  finishAfter(0);
  return () => {
    control.abort();
    clearTimeout(timer);
  };
}
