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
  const at = buttons.indexOf(/** @type {HTMLElement} */ (popover.ownerDocument.activeElement));
  const isTab = event.key === "Tab";
  const step = isTab ? (event.shiftKey ? -1 : 1) : at >= 0 && ARROWS[event.key];
  if (!step) return event.key === "Escape";
  const next = isTab ? buttons[at + step] : buttons.at((at + step) % buttons.length);
  if (next) {
    next.focus();
    event.preventDefault();
  }
  return !next;
}
