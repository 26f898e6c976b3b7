// All that a link needs to know of a page. It is kept for one gesture or one task at most, so no link is ever stale.

/** @import { Layout } from "./layout.js" */
import { leaseOn } from "../changes.js";
import { keptPage } from "../marks/page.js";
import { layOut } from "./layout.js";

/** Short enough for a selection to keep up with the mouse. */
const SLICE_MILLIS = 10;

/** @type {WeakMap<Document, {layout: Layout, shown: string, lease: ReturnType<typeof leaseOn>}>} */
const kept = new WeakMap();

/**
 * Links that are made in one go share a survey, until the page changes. A change of style alone shows in `innerText`.
 * @param {Document} doc
 * @returns {Layout}
 */
export function surveyOf(doc) {
  const shown = doc.body.innerText;
  const known = kept.get(doc);
  if (known?.shown === shown && known.lease.holds()) return known.layout;
  known?.lease.end();
  const layout = /** @type {Layout} */ (layOut(doc, () => false).next().value);
  const lease = leaseOn(layout.roots, true, () => kept.delete(doc));
  setTimeout(lease.end);
  kept.set(doc, { layout, shown, lease });
  return layout;
}

/**
 * Surveys a page in slices while the reader is still selecting.
 * @param {Document} doc
 * @param {(survey: Layout) => void} onEarly called if it is done before it is needed
 */
export function startSurvey(doc, onEarly) {
  let deadline = 0;
  /** @type {Layout | undefined} */
  let survey;
  const steps = layOut(doc, () => performance.now() > deadline);
  let timer = setTimeout(slice);
  const lease = leaseOn([doc], true, () => clearTimeout(timer));

  /** @param {number} millis */
  function work(millis) {
    deadline = performance.now() + millis;
    const { done, value } = steps.next();
    if (!done) return;
    survey = value;
    keptPage(doc);
  }

  function slice() {
    work(SLICE_MILLIS);
    const done = survey;
    timer = setTimeout(done ? () => onEarly(done) : slice);
  }

  /** The survey, unless the page has changed since it began. */
  function finish() {
    const holds = lease.holds();
    lease.end();
    if (holds && !survey) work(Infinity);
    return holds ? survey : undefined;
  }

  return { finish, cancel: lease.end };
}
