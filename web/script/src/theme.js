/**
 * Whether a page is light or dark at an element. Its text's colour tells, whichever switch has set that.
 * @param {Element} element
 */
export function themeAt(element) {
  const { color } = getComputedStyle(element);
  // Mixing gives the channels of a colour in any notation, from 0 to 1.
  const probe = element.ownerDocument.head.appendChild(element.ownerDocument.createElement("meta"));
  probe.dataset.pullquote = "probe";
  probe.style.color = `color-mix(in srgb, ${color}, ${color})`;
  const [red, green, blue] = (getComputedStyle(probe).color.match(/[\d.]+/g) ?? []).map(Number);
  probe.remove();
  return 0.3 * red + 0.6 * green + 0.1 * blue > 0.55 ? "dark" : "light";
}
