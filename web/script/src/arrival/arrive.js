// One arrival, from the first look for the passage until the page has settled.
/** @import { Arrival, Options } from "../types.js" */
import { OWN } from "../boxes.js";
import { elementOf } from "../dom.js";
import { focusOn } from "../focus.js";
import { isShown, locateMark } from "../marks/follow.js";
import { read } from "../marks/format.js";
import { readPage } from "../marks/page.js";
import { fragmentOf } from "../marks/shape.js";
import { showNotice } from "./notice.js";
import { paint } from "./paint.js";
import { reveal } from "./reveal.js";
import { holdInView } from "./scrolling.js";

const TICK_MILLIS = 100;
/** A page that has stood still this long is taken to be rendered. */
const QUIET_MILLIS = 400;
/** How long a page that shows no trace of the passage is given, and one that never stands still. */
const PATIENCE_MILLIS = 4000;
/** How long text that comes later still takes back a verdict. */
const WATCH_MILLIS = 30_000;
/** A page that keeps changing is searched for no more than this share of the time. */
const DUTY = 0.1;

/**
 * Where an address leads on a page, which is left as it is. One without a whole mark leads nowhere.
 * @param {Document} doc
 * @param {string} url
 * @returns {Arrival}
 */
export function follow(doc, url) {
  const mark = read(fragmentOf(url));
  return mark ? locateMark(mark, readPage(doc)).result : { status: "gone" };
}

/**
 * @param {Document} doc
 * @param {string} fragment
 * @param {Options} options
 * @param {{signal: AbortSignal, readerMoved: AbortSignal}} signals the end of the visit, and of our say over scrolling
 */
export function arrive(doc, fragment, options, { signal, readerMoved }) {
  const parsed = read(fragment);
  if (!parsed || signal.aborted) return;
  const mark = parsed;
  const began = performance.now();
  let changedAt = began;
  let searchAfter = 0;
  let isStale = true;
  /** @type {ReturnType<typeof locateMark>} */
  let found = { result: { status: "gone" }, deleted: false };
  /** @type {Arrival | undefined} */
  let told;
  let toldText = "";
  let isOurs = true;
  let painted = new AbortController();
  let noticed = new AbortController();

  const observer = new MutationObserver((changes) => {
    if (changes.every(({ target }) => elementOf(target)?.closest(`[${OWN.join("],[")}]`))) return;
    changedAt = performance.now();
    isStale = true;
  });
  observer.observe(doc, { subtree: true, childList: true, characterData: true });

  /** Whether what was told still stands on the page, as it does unless that was rendered anew. */
  const stands = () => !!told?.range && `${told.range}` === toldText;

  /** @param {Arrival} result */
  function present(result) {
    const isNews = result.status !== told?.status;
    told = result;
    toldText = `${result.range}`;
    painted.abort();
    painted = new AbortController();
    if (isNews) {
      noticed.abort();
      noticed = new AbortController();
      isOurs = doc.dispatchEvent(new CustomEvent("pullquote:arrive", { detail: result, cancelable: true }));
    }
    // Among twins, the browser's own directive may know better.
    if (!isOurs || result.status === "ambiguous") return;
    const { range, status } = result;
    paint(doc, range, painted.signal);
    if (isNews && status !== "exact") showNotice(doc, status, options, noticed.signal).catch(console.warn);
    if (range && !readerMoved.aborted) {
      reveal(range);
      holdInView(
        range,
        () => painted.signal.aborted || readerMoved.aborted,
        () => focusOn(range.startContainer),
      );
    }
  }

  function tick() {
    const now = performance.now();
    const age = now - began;
    const isFinal = stands() && told?.status === "exact";
    // Shadow trees change unobserved, so a miss is looked into again in any case.
    if ((isStale || (!told && now > searchAfter + QUIET_MILLIS)) && !isFinal && now >= searchAfter && doc.body) {
      isStale = false;
      found = locateMark(mark, readPage(doc));
      searchAfter = now + (performance.now() - now) / DUTY;
    }
    const { result, deleted } = found;
    const isQuiet = doc.readyState === "complete" && !isStale && now - changedAt > QUIET_MILLIS;
    const isLate = age > PATIENCE_MILLIS && (isQuiet || age > 2 * PATIENCE_MILLIS);
    const isSure = result.status === "exact" || isLate || (isQuiet && (result.status !== "gone" || deleted));
    // A passage that has left again, as when the reader opens another view, is no broken link.
    const isBetter = !told || (result.range && result !== told && (result.status !== told.status || !stands()));
    if (isSure && isBetter) present(result);
    if (
      age > PATIENCE_MILLIS &&
      isOurs &&
      told?.range &&
      stands() &&
      !readerMoved.aborted &&
      !isShown(told.range.startContainer)
    ) {
      // Words that nothing will show are gone for the reader.
      present({ status: "gone" });
      stop();
    }
    if (age > WATCH_MILLIS) stop();
  }

  function stop() {
    clearInterval(timer);
    observer.disconnect();
  }

  const timer = setInterval(tick, TICK_MILLIS);
  signal.addEventListener("abort", () => {
    stop();
    painted.abort();
    noticed.abort();
  });
  tick();
}
