// One arrival, from the first look for the passage until the page has settled.
/** @import { Arrival, Options } from "../types.js" */
/** @import { Located } from "../sites/locate.js" */
/** @import { Visit } from "./watch.js" */
import { listen } from "../dom.js";
import { locateMark } from "../marks/follow.js";
import { read } from "../marks/format.js";
import { readPage } from "../marks/page.js";
import { MARK_SHAPE, fragmentOf, isDeadId } from "../marks/shape.js";
import { forward, isElsewhere, takeHandover } from "../sites/forward.js";
import { whereIs } from "../sites/locate.js";
import { explainMissing } from "../sites/missing.js";
import { NOT_FOUND_TITLES, isNotFoundPage } from "../sites/prepared.js";
import { decode } from "../text.js";
import { Lookout } from "./lookout.js";
import { showNotice } from "./notice.js";
import { Presenter } from "./presenter.js";
import { openEmptyDetails } from "./reveal.js";
import { holdInView } from "./scrolling.js";
import { START, next } from "./states.js";

export { locate } from "../sites/locate.js";

const TICK_MILLIS = 100;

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
 * Asks the site's index, once, whether a link leads to another page.
 * @param {Document} doc
 * @param {string} url
 */
function inquiryInto(doc, url) {
  const inquiry = {
    /** @type {"asked" | "elsewhere" | undefined} */
    state: "asked",
    leave() {},
  };
  whereIs(url).then(
    ({ status, url: now }) => {
      inquiry.state = now && isElsewhere(doc, now) ? "elsewhere" : undefined;
      inquiry.leave = () => forward(doc, { status, url: `${now}` });
    },
    (error) => {
      inquiry.state = undefined;
      console.warn(error);
    },
  );
  return inquiry;
}

/**
 * Follows a link that has a mark.
 * @param {Document} doc
 * @param {Options} options
 * @param {Visit} visit
 */
export function arrive(doc, options, visit) {
  const mark = read(fragmentOf(visit.url));
  if (visit.signal.aborted) return;
  // A mark that was cut short still names a page.
  if (!mark) return NOT_FOUND_TITLES ? arrivePlain(doc, options, visit) : undefined;
  const began = performance.now();
  const handover = takeHandover(doc);
  const watching = new AbortController();
  const lookout = new Lookout(doc, mark, watching.signal);
  const presenter = new Presenter(doc, options, visit, !!handover);
  let state = START;
  /** @type {ReturnType<typeof inquiryInto> | undefined} */
  let inquiry;
  /** @type {ReturnType<typeof openEmptyDetails> | undefined} */
  let closeDetails;

  function tick() {
    if (state.told !== "exact" || !presenter.stands()) lookout.look(!state.told);
    const { result, stood } = lookout.found;
    if (result.status !== "exact" && NOT_FOUND_TITLES && (!handover || handover === "redirected"))
      inquiry ??= inquiryInto(doc, visit.url);
    if (result.status === "gone" && !visit.hasScrolled && doc.readyState !== "loading")
      closeDetails ??= openEmptyDetails(doc);
    const now = performance.now();
    const step = next(state, {
      age: now - began,
      settledFor: now - lookout.changedAt,
      status: result.status,
      hasTrace: !!stood || handover === "gone",
      progress: lookout.progress(),
      isNotFoundPage: isNotFoundPage(doc),
      site: inquiry?.state,
      isRedrawn: !presenter.stands() && !result.range?.collapsed,
      isHidden: presenter.isHidden(),
    });
    state = step.state;
    if (step.tell) closeDetails?.(result.range);
    if (step.tell) presenter.tell(step.tell === result.status ? result : { status: step.tell }, stood);
    if (state.name === "leaving") inquiry?.leave();
    // That the passage is nowhere does not yet say what became of its page.
    if (state.name === "over" && isNotFoundPage(doc)) arrivePlain(doc, options, visit).catch(console.warn);
    if (state.name === "leaving" || state.name === "over") watching.abort();
  }

  const timer = setInterval(tick, TICK_MILLIS);
  watching.signal.addEventListener("abort", () => clearInterval(timer));
  visit.signal.addEventListener("abort", () => watching.abort());
  tick();
}

/** @param {Element} element */
function firstTextFrom(element) {
  const walker = element.ownerDocument.createTreeWalker(element.ownerDocument, NodeFilter.SHOW_TEXT);
  walker.currentNode = element;
  while (walker.nextNode()) if (/[\p{L}\p{N}]/u.test(`${walker.currentNode.nodeValue}`)) return walker.currentNode;
}

/**
 * Tells of a forward. The browser has put a heading at the very top, where a fixed bar may cover it.
 * @param {Document} doc
 * @param {Options} options
 * @param {AbortSignal} signal
 */
function showForwarded(doc, options, signal) {
  const heading = doc.getElementById(decode(fragmentOf(doc.URL)));
  // The id may be on an empty anchor before the heading.
  const words = heading && firstTextFrom(heading);
  if (words) {
    const range = new Range();
    range.selectNodeContents(words);
    let hasActed = false;
    listen(doc, signal, ["wheel", "touchmove", "keydown", "pointerdown"], () => (hasActed = true));
    holdInView(
      range,
      () => signal.aborted || hasActed,
      () => {},
    );
  }
  return showNotice(doc, { news: ["forwarded"] }, options, signal);
}

/**
 * Follows a link to a page or a heading that is not there, or that the reader was forwarded to. A mark that is not
 * followed goes along with its page, which gives no word away.
 * @param {Document} doc
 * @param {Options} options
 * @param {Visit} visit
 */
export async function arrivePlain(doc, options, { url, signal }) {
  const handover = takeHandover(doc);
  const isMark = MARK_SHAPE.test(fragmentOf(url));
  const isDead = () => isNotFoundPage(doc) || (!isMark && isDeadId(doc, fragmentOf(url)));
  // A site's own redirect page has sent the fragment along unseen.
  if (handover && (handover !== "redirected" || !isDead())) {
    if (isNotFoundPage(doc)) return explainMissing(doc, options, "noPage");
    return handover === "gone"
      ? showNotice(doc, { news: ["gone"] }, options, signal)
      : showForwarded(doc, options, signal);
  }
  if (!isDead()) return;
  const located = await whereIs(isMark ? url.split("#")[0] : url).catch(console.warn);
  if (!located) return explainMissing(doc, options, "unreachable");
  const { status, url: now, isLost } = located;
  // The page may have been drawn, or the reader have gone on, meanwhile.
  if (signal.aborted || !isDead()) return;
  if (now && isElsewhere(doc, now)) {
    forward(doc, { status, url: isMark ? now.split("#")[0] + new URL(url).hash : now });
  } else if (isNotFoundPage(doc)) {
    await explainMissing(doc, options, isLost ? "deleted" : "noPage");
  } else if (now && fragmentOf(now) !== fragmentOf(url)) {
    doc.location.replace(doc.URL.split("#")[0] + new URL(now).hash);
    await showForwarded(doc, options, signal);
  } else if (isLost) {
    await showNotice(doc, { news: ["gone"] }, options, signal);
  }
}
