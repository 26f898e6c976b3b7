// Brings a passage into view, and keeps it there while the page settles.
import { ancestorsOf, documentOf } from "../dom.js";
import { coveredTo } from "../headers.js";
import { isShown } from "../marks/follow.js";
import { reveal } from "./reveal.js";

/** Routers and late images have had their say by then. */
const HOLD_MILLIS = 8000;
/** Until then any scrolling is taken for the page's own, or the browser's. */
const FIRM_MILLIS = 1500;
const CHECK_MILLIS = 50;
const REVEAL_EVERY = 5;
// In pixels.
const MARGIN = 16;

/**
 * Scrolls so that a range is a little above the middle of what a box shows, or starts at its top if it is too tall.
 * @param {Element | Window} scroller
 * @param {Range} range
 * @param {{top: number, bottom: number, left: number, right: number}} box
 */
function scrollWithin(scroller, range, box) {
  const { top, height, left, right } = range.getBoundingClientRect();
  const wanted = box.top + Math.max(MARGIN, (box.bottom - box.top - height) * 0.4);
  const sideways = left < box.left || right > box.right ? left - box.left - MARGIN : 0;
  scroller.scrollBy({ top: top - wanted, left: sideways, behavior: "instant" });
}

/** @param {Range} range */
export function isInView(range) {
  const { top, bottom } = range.getBoundingClientRect();
  return isShown(range.startContainer) && bottom > 0 && top < (documentOf(range).defaultView ?? window).innerHeight;
}

/** @param {Range} range */
function scrollTo(range) {
  const doc = documentOf(range);
  const view = doc.defaultView ?? window;
  for (const element of ancestorsOf(range.startContainer)) {
    if (element !== doc.scrollingElement && /auto|scroll/.test(getComputedStyle(element).overflow))
      scrollWithin(element, range, element.getBoundingClientRect());
  }
  const screen = { top: 0, bottom: view.innerHeight, left: 0, right: view.innerWidth };
  scrollWithin(view, range, screen);
  // A header may stick only once the page has scrolled.
  scrollWithin(view, range, { ...screen, top: coveredTo(range, screen.bottom) });
}

/**
 * @param {Range} range
 * @param {() => boolean} isOver
 * @param {() => void} onScrolled
 */
export function holdInView(range, isOver, onScrolled) {
  const began = performance.now();
  const scrolled = () => ancestorsOf(range.startContainer).reduce((sum, element) => sum + element.scrollTop, 0);
  let top = NaN;
  let offset = NaN;
  let checks = 0;
  let heldSince = NaN;

  function check() {
    const now = performance.now();
    if (isOver() || now - began > HOLD_MILLIS || range.collapsed) return;
    if (!isShown(range.startContainer)) {
      if (++checks % REVEAL_EVERY === 0) reveal(range);
    } else if (!(Math.abs(range.getBoundingClientRect().top - top) < MARGIN)) {
      // Later, only a reset to the top or a shift of the layout is put right. All else may be the reader, by means that
      // send no event.
      const isReader = now - heldSince > FIRM_MILLIS && scrolled() > 0 && scrolled() !== offset;
      if (!isReader) {
        heldSince ||= now;
        scrollTo(range);
        onScrolled();
        top = range.getBoundingClientRect().top;
      }
    }
    if (Math.abs(range.getBoundingClientRect().top - top) < MARGIN) offset = scrolled();
    setTimeout(check, CHECK_MILLIS);
  }
  check();
}
