// When a reader is told what. It knows no page and no clock: it is given what was seen, and when.
/** @import { Arrival } from "../types.js" */

/** What has not changed for this long is taken to be rendered. */
export const SETTLED_MILLIS = 500;
/** How long a page that shows no trace of the passage is given, and a site's index. */
export const PATIENCE_MILLIS = 4000;
/** A page that looks whole is given this long to gain more text. */
export const QUIET_MILLIS = 1200;
/** How long text that comes later still takes back a verdict. */
export const WATCH_MILLIS = 30_000;

/**
 * - `looking`: the reader has been told nothing yet.
 * - `shown`: the passage is exact or changed, and is on show.
 * - `missed`: it is gone or ambiguous, but may yet be rendered.
 * - `leaving`: it is on another page.
 * - `over`: nothing more will be done.
 * @typedef {{name: "looking" | "shown" | "missed" | "leaving" | "over", told?: Arrival["status"]}} State
 */

/**
 * @typedef {object} Sight
 * @property {number} age the time since the reader arrived
 * @property {number} settledFor the time since the page last gained text, or the search last gave another answer
 * @property {Arrival["status"]} status that answer
 * @property {boolean} [hasTrace] whether a passage that is gone has left its old neighbours, or was known to be gone
 * @property {"loading" | "whole"} [progress] whether the page says that text is to come, or has loaded and has text
 * @property {boolean} [isNotFoundPage]
 * @property {"asked" | "elsewhere"} [site] whether the site's index has yet to answer, or names another page
 * @property {boolean} [isRedrawn] whether what is on show has been rendered anew
 * @property {boolean} [isHidden] whether what is on show stays hidden, whatever is opened
 */

/** @typedef {{state: State, tell?: Arrival["status"]}} Step */

/** @type {State} */
export const START = { name: "looking" };

/** @type {(status: Arrival["status"]) => Step} */
function telling(status) {
  const isFound = status === "exact" || status === "changed";
  return { state: { name: isFound ? "shown" : "missed", told: status }, tell: status };
}

/**
 * @param {Sight} sight
 * @returns {Step}
 */
function whileLooking({ age, settledFor, status, hasTrace, progress, isNotFoundPage, site }) {
  if (status === "exact") return telling(status);
  const isLate = age > PATIENCE_MILLIS;
  const isSettled = settledFor > SETTLED_MILLIS || isLate;
  if (site === "elsewhere" && (isSettled || isNotFoundPage)) return { state: { name: "leaving" } };
  // A 404 page says all that there is to say.
  if (isNotFoundPage) return { state: site ? START : { name: "over" } };
  if (status === "gone" && progress === "loading" && age < WATCH_MILLIS) return { state: START };
  const isQuiet = progress === "whole" && settledFor > QUIET_MILLIS;
  const isSure = isSettled && (status !== "gone" || hasTrace || isQuiet) && !site;
  return isSure || isLate ? telling(status) : { state: START };
}

/**
 * The state that follows, and what the reader is to be told, if anything.
 * @param {State} state
 * @param {Sight} sight
 * @returns {Step}
 */
export function next(state, sight) {
  if (state.name === "leaving" || state.name === "over") return { state };
  if (state.name === "looking") return whileLooking(sight);
  const { age, settledFor, status, site, isRedrawn, isHidden } = sight;
  if (age > WATCH_MILLIS) return { state: { name: "over" } };
  if (site === "elsewhere" && state.told !== "exact" && status !== "exact") return { state: { name: "leaving" } };
  // Words that nothing will show are gone for the reader.
  if (isHidden && age > PATIENCE_MILLIS) return { state: { name: "over" }, tell: "gone" };
  // A passage that has left again, as when the reader opens another view, is no broken link.
  const isFound = status === "exact" || (status === "changed" && settledFor > SETTLED_MILLIS);
  return isFound && (status !== state.told || isRedrawn) ? telling(status) : { state };
}
