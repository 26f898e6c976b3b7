// Sends the reader on, and tells the next page that they were sent.
/** @import { Destination } from "../types.js" */
import { pageOf, stemOf } from "./addresses.js";
import { HANDOVER, isNotFoundPage, storage } from "./prepared.js";

/** Hosts add or drop a slash or an ending, and it is still the same page. @param {string} url */
const pageIn = (url) => stemOf(pageOf(new URL(url).pathname));

/**
 * Whether going to an address would load another page.
 * @param {Document} doc
 * @param {string} url
 */
export function isElsewhere(doc, url) {
  if (isNotFoundPage(doc)) return pageOf(new URL(url).pathname) !== pageOf(doc.location.pathname);
  return pageIn(url) !== pageIn(doc.URL);
}

/**
 * Leaves word for the page at an address.
 * @param {string} status
 * @param {string} url
 */
export const handOver = (status, url) => storage()?.setItem(HANDOVER, `${status} ${pageIn(url)}`);

/**
 * The new address takes the old one's place in the history, so that Back still works.
 * @param {Document} doc
 * @param {Required<Destination>} destination
 */
export function forward(doc, { status, url }) {
  handOver(status, url);
  doc.location.replace(url);
}

/**
 * What the last page expected of this one, if it forwarded the reader here. They are then not sent on again.
 * @param {Document} doc
 */
export function takeHandover(doc) {
  const [status, page] = storage()?.getItem(HANDOVER)?.split(" ") ?? [];
  storage()?.removeItem(HANDOVER);
  return page === pageIn(doc.URL) ? status : undefined;
}
