import { elementOf } from "../dom.js";

// In pixels.
const SCREEN_MARGIN = 8;
const GAP = 10;
const ARROW_INSET = 14;

/** @type {(value: number, low: number, high: number) => number} */
const clamp = (value, low, high) => Math.max(low, Math.min(value, high));

/**
 * Centres the popover over the visible part of a range, or under it.
 * @param {HTMLElement} popover
 * @param {Range} range
 */
export function place(popover, range) {
  const { documentElement: root, body, defaultView } = popover.ownerDocument;
  const screenHeight = (defaultView ?? window).innerHeight;
  let { top, bottom, left, right } = range.getBoundingClientRect();
  /** @param {DOMRect} box */
  function clip(box) {
    top = Math.max(top, box.top);
    left = Math.max(left, box.left);
    bottom = Math.min(bottom, box.bottom);
    right = Math.min(right, box.right);
  }
  for (let at = /** @type {Element | null} */ (elementOf(range.commonAncestorContainer)); at && at !== body && at !== root; at = at.parentElement) {
    if (getComputedStyle(at).overflow !== "visible") clip(at.getBoundingClientRect());
  }
  clip(new DOMRect(0, 0, root.clientWidth, screenHeight));

  const { offsetWidth: width, offsetHeight: height, style } = popover;
  const middle = (left + right) / 2;
  const x = clamp(middle - width / 2, SCREEN_MARGIN, root.clientWidth - width - SCREEN_MARGIN);
  const below = top < height + GAP + SCREEN_MARGIN;
  popover.dataset.pullquote = below ? "below" : "above";
  style.visibility = top < bottom && left <= right ? "" : "hidden";
  style.left = `${x}px`;
  style.top = `${below ? Math.min(bottom + GAP, screenHeight - height - SCREEN_MARGIN) : top - height - GAP}px`;
  style.setProperty("--arrow", `${clamp(middle - x, ARROW_INSET, width - ARROW_INSET)}px`);
}
