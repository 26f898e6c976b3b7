// Keeps a page's rules for its own links and pictures, such as `html.dark a`, from recolouring the popover.

const COLOURS = ["color", "background-color", "fill", "stroke"];
/** What a site's rule for its own pull quotes sets, and one for a row of buttons does not. */
const PROSE = [
  "float",
  "font-style",
  "font-size",
  "font-family",
  "border-left-width",
  "border-top-width",
  "text-align",
];

/**
 * Gives up the default class where the site uses that for block quotes.
 * @param {HTMLElement} popover
 */
export function dropSharedClass(popover) {
  const { className } = popover;
  const styleNow = () => PROSE.map((name) => getComputedStyle(popover).getPropertyValue(name)).join();
  const named = styleNow();
  popover.className = "";
  if (named === styleNow() && !popover.ownerDocument.getElementsByClassName(className).length)
    popover.className = className;
}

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
