// All that a link needs to know of a page. It is kept for one gesture or one task at most, so no link is ever stale.

/** @import { Layout } from "./layout.js" */
import { keptPage } from "../marks/page.js";
import { layOut } from "./layout.js";

/** Short enough for a selection to keep up with the mouse. */
const SLICE_MILLIS = 10;
const EVERY_CHANGE = { subtree: true, childList: true, characterData: true, attributes: true };

/** @type {WeakMap<Document, {layout: Layout, shown: string, observer: MutationObserver}>} */
const kept = new WeakMap();

/**
 * Links that are made in one go share a survey, until the page changes. A change of style alone shows in `innerText`.
 * @param {Document} doc
 * @returns {Layout}
 */
export function surveyOf(doc) {
  const shown = doc.body.innerText;
  const known = kept.get(doc);
  if (known?.shown === shown && !known.observer.takeRecords().length) return known.layout;
  const layout = /** @type {Layout} */ (layOut(doc, () => false).next().value);
  const observer = new MutationObserver(forget);
  function forget() {
    observer.disconnect();
    kept.delete(doc);
  }
  for (const root of layout.roots) observer.observe(root, EVERY_CHANGE);
  setTimeout(forget);
  kept.set(doc, { layout, shown, observer });
  return layout;
}

/**
 * Surveys a page in slices while the reader is still selecting.
 * @param {Document} doc
 * @param {(survey: Layout) => void} onEarly called if it is done before it is needed
 */
export function startSurvey(doc, onEarly) {
  let deadline = 0;
  let isStale = false;
  /** @type {Layout | undefined} */
  let survey;
  const steps = layOut(doc, () => performance.now() > deadline);
  const observer = new MutationObserver(cancel);
  observer.observe(doc, EVERY_CHANGE);
  let timer = setTimeout(slice);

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

  function cancel() {
    isStale = true;
    observer.disconnect();
    clearTimeout(timer);
  }

  /** The survey, unless the page has changed since it began. */
  function finish() {
    const holds = !isStale && !observer.takeRecords().length;
    cancel();
    if (holds && !survey) work(Infinity);
    return holds ? survey : undefined;
  }

  return { finish, cancel };
}
