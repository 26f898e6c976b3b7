/**
 * The titles of the site's 404 pages. `pullquote site` puts them in the place of this name, so there are none on a site
 * that it has not prepared.
 * @type {string[] | undefined}
 */
export const NOT_FOUND_TITLES = /** @type {any} */ (globalThis).PULLQUOTE_NOT_FOUND;

/** The key under which a page tells the next that it has forwarded the reader. */
export const HANDOVER = "pullquote-forwarded";

/** A router draws a 404 page of its own, which only its title gives away. @param {Document} doc */
export const isNotFoundPage = (doc) =>
  !!doc.querySelector("[data-site='404']") || !!NOT_FOUND_TITLES?.includes(doc.title);

/** Storage, unless the reader forbids it. */
export function storage() {
  try {
    return sessionStorage;
  } catch {
    return undefined;
  }
}
