// Keeps a page's rules for its own links and pictures, such as `html.dark a`, from recolouring the popover.

const COLOURS = ["color", "background-color", "fill", "stroke"];

/** @param {HTMLElement} popover */
const coloursIn = (popover) =>
  [popover, ...popover.querySelectorAll("*")]
    .flatMap((element) => COLOURS.map((name) => getComputedStyle(element).getPropertyValue(name)))
    .join();

/**
 * Guards a popover, unless the site has coloured it on purpose. Its colours then depend on its class or on its sharers'
 * names, so they change when those are taken away.
 * @param {HTMLElement} popover
 */
export function guard(popover) {
  const { className } = popover;
  const items = /** @type {HTMLElement[]} */ ([...popover.querySelectorAll("[data-share-via]")]);
  const names = items.map(({ dataset }) => dataset.shareVia);
  popover.removeAttribute("data-pullquote-guarded");
  const named = coloursIn(popover);
  popover.className = "";
  for (const { dataset } of items) delete dataset.shareVia;
  const unnamed = coloursIn(popover);
  popover.className = className;
  items.forEach(({ dataset }, i) => (dataset.shareVia = names[i]));
  popover.toggleAttribute("data-pullquote-guarded", named === unnamed);
}
