import { ancestorsOf } from "./dom.js";

/**
 * Makes a passage the place that the keyboard and a screen reader go on from. It scrolls nothing, and draws no ring.
 * @param {Node} node
 */
export function focusOn(node) {
  const around = /** @type {HTMLElement[]} */ (ancestorsOf(node));
  const element = around.find((each) => getComputedStyle(each).display !== "contents");
  if (!element) return;
  if (!element.hasAttribute("tabindex") && element.tabIndex < 0) {
    element.tabIndex = -1;
    element.dataset.pullquoteFocus = "";
    const restore = () => ["tabindex", "data-pullquote-focus"].forEach((name) => element.removeAttribute(name));
    element.addEventListener("blur", restore, { once: true });
  }
  element.focus({ preventScroll: true });
}

/**
 * Makes the keyboard go on from just after a text, and not from the start of its block.
 * @param {Node} node
 */
export function focusBehind(node) {
  const stop = /** @type {Document} */ (node.ownerDocument).createElement("span");
  stop.style.position = "absolute";
  node.parentNode?.insertBefore(stop, node.nextSibling);
  focusOn(stop);
  stop.addEventListener("blur", () => setTimeout(() => stop.remove()));
}
