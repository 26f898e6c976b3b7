/** @import { Options, Selected } from "./types.js" */
import { describe } from "./anchors/describe.js";
import { ancestorsOf, hostOf, listen } from "./dom.js";
import { readingText } from "./reading.js";
import { connect } from "./server.js";
import { tidy } from "./text.js";

/** Dragging a touch handle sends no other event, so a pause this long counts as the end. */
const PAUSE_MILLIS = 200;

/**
 * A range from the first element of a scope that it has text in, up to the first text outside the scope.
 * @param {Range} whole
 * @param {string} selector
 */
function clip(whole, selector) {
  const host = hostOf(whole.startContainer);
  if (host && ancestorsOf(host).some((element) => element.matches(selector)))
    return readingText(whole) ? whole.cloneRange() : undefined;
  /** @type {Range | undefined} */
  let clipped;
  for (const scope of /** @type {Document} */ (whole.startContainer.getRootNode()).querySelectorAll(selector)) {
    if (!whole.intersectsNode(scope)) continue;
    const part = new Range();
    part.selectNodeContents(scope);
    if (whole.compareBoundaryPoints(Range.START_TO_START, part) > 0)
      part.setStart(whole.startContainer, whole.startOffset);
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
 * What a range holds now. Its selectors are made when they are first read, which a popover with no server never does.
 * @param {Range} range
 * @param {Options} options
 * @returns {Selected}
 */
export function selectedIn(range, { transformer = tidy }) {
  const rawText = readingText(range);
  /** @type {Selected["selectors"] | undefined} */
  let selectors;
  return {
    range,
    rawText,
    text: transformer(rawText),
    get selectors() {
      selectors ??= describe(range);
      return selectors;
    },
  };
}

/**
 * @param {ParentNode} root
 * @returns {ShadowRoot[]}
 */
const shadowRootsIn = (root) =>
  [...root.querySelectorAll("*")].flatMap(({ shadowRoot }) =>
    shadowRoot ? [shadowRoot, ...shadowRootsIn(shadowRoot)] : [],
  );

/**
 * What is selected, also in an open shadow tree, where a document's own range is only a point. One that leaves its tree
 * is cut there.
 * @param {Document} doc
 */
function selectedRange(doc) {
  const selection = doc.getSelection();
  if (selection?.type !== "Range" || !selection.rangeCount) return;
  const plain = selection.getRangeAt(0);
  const composed = plain.collapsed && selection.getComposedRanges?.({ shadowRoots: shadowRootsIn(doc) })[0];
  if (!composed) return plain;
  const range = new Range();
  const root = composed.startContainer.getRootNode();
  range.selectNodeContents(root);
  range.setStart(composed.startContainer, composed.startOffset);
  if (composed.endContainer.getRootNode() === root) range.setEnd(composed.endContainer, composed.endOffset);
  else if (root === doc)
    range.setEndBefore(ancestorsOf(composed.endContainer).find((element) => !hostOf(element)) ?? doc.body);
  return range;
}

/** @type {(one: Range, other: Range | undefined) => boolean} */
const isSame = (one, other) =>
  !one.collapsed &&
  one.startContainer === other?.startContainer &&
  one.startOffset === other.startOffset &&
  one.endContainer === other.endContainer &&
  one.endOffset === other.endOffset;

/**
 * The selection, inside both the page's scope and the server's.
 * @param {Document} doc
 * @param {Options} options
 */
function currentSelection(doc, options) {
  const whole = selectedRange(doc);
  if (!whole || whole.collapsed || /** @type {HTMLElement} */ (ancestorsOf(whole.startContainer)[0]).isContentEditable)
    return;
  const { scope } = connect(options).site;
  let range = clip(whole, options.selector ?? "body");
  if (range && scope) range = clip(range, scope);
  return range && selectedIn(range, options);
}

/**
 * Calls the listener with each finished selection, and with null when it ends.
 * @param {(selected: Selected | null) => void} listener
 * @param {Options} options
 * @returns {() => void} unsubscribes
 */
export function watchSelections(listener, options) {
  const doc = options.document ?? document;
  const control = new AbortController();
  let timer = 0;
  let selecting = false;
  /** The whole selection that the listener was last told of, while that lasts. @type {Range | undefined} */
  let told;
  /** @param {number} delay */
  function finishAfter(delay) {
    clearTimeout(timer);
    timer = setTimeout(() => {
      const selected = !selecting && !told && currentSelection(doc, options);
      if (selected) {
        told = selectedRange(doc)?.cloneRange();
        listener(selected);
      }
    }, delay);
  }

  let isFocusMoving = false;
  listen(doc, control.signal, ["focusin"], () => {
    isFocusMoving = true;
    setTimeout(() => setTimeout(() => (isFocusMoving = false)));
  });
  let released = -Infinity;
  listen(doc, control.signal, ["selectionchange"], (event) => {
    // Some browsers tell of a change whenever the focus moves.
    if (isFocusMoving && told && isSame(told, selectedRange(doc))) return;
    if (told) listener(null);
    told = undefined;
    // The last change of a drag can be told of after the button's release.
    finishAfter(event.timeStamp - released < PAUSE_MILLIS ? 0 : PAUSE_MILLIS);
  });
  listen(doc, control.signal, ["pointerdown", "pointerup", "pointercancel", "dragend", "keydown", "keyup"], (event) => {
    selecting =
      event.type === "pointerdown" ? event.pointerType === "mouse" && !event.button : !!event.key && event.shiftKey;
    if (event.type === "pointerup" && event.pointerType === "mouse") released = event.timeStamp;
    finishAfter(0);
  });
  finishAfter(0);
  return () => {
    control.abort();
    clearTimeout(timer);
  };
}

/**
 * As `watchSelections`, with the selectors made at once.
 * @param {(selected: Selected | null) => void} listener
 * @param {Options} options
 */
export const subscribe = (listener, options = {}) =>
  watchSelections((selected) => listener(selected && { ...selected }), options);
