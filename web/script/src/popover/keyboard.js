/** @type {Record<string, number>} */
const ARROWS = { ArrowLeft: -1, ArrowRight: 1 };

/**
 * Moves the focus into and along a popover.
 * @param {HTMLElement} popover
 * @param {KeyboardEvent} event
 * @returns {boolean} whether the key leaves the popover
 */
export function navigate(popover, event) {
  const buttons = /** @type {HTMLElement[]} */ ([...popover.querySelectorAll("a,button")]);
  const at = buttons.indexOf(/** @type {HTMLElement} */ (event.composedPath()[0]));
  const { key, shiftKey } = event;
  if (at < 0 && (key !== "Tab" || shiftKey)) return key === "Escape" || key === "Tab";

  /** @type {HTMLElement | undefined} */
  let next;
  if (key === "Tab") {
    next = buttons[at + (shiftKey ? -1 : 1)];
  } else if (key in ARROWS) {
    const forwards = getComputedStyle(popover).direction === "rtl" ? -1 : 1;
    next = buttons.at((at + ARROWS[key] * forwards) % buttons.length);
  } else if (key === " " && buttons[at].localName === "a") {
    // A link looks like a button here, so it acts like one.
    next = buttons[at];
    next.click();
  } else if (key !== "Escape") {
    return false;
  }
  // A dialog around the popover must neither trap the key nor close on it.
  event.preventDefault();
  event.stopPropagation();
  next?.focus({ preventScroll: true });
  return !next;
}
