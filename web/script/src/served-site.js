// The site as Java describes it, when it serves or writes the script. This takes the place of `site.js`.
/** @import { Site } from "./types.js" */

const here = import.meta.url;

/** Java puts the site's description in place of this name. @type {Site} */
export const site = /** @type {any} */ (globalThis).PULLQUOTE_SITE;
if (site.served) site.endpoint = new URL(".", here).href;

/** The script's own tag, unless it was imported. */
export const tag = [...(globalThis.document?.scripts ?? [])].find((script) => script.src === here);

/**
 * Links a document to our stylesheet, unless it does so itself.
 * @param {Document} doc
 * @returns {EventTarget | undefined} what fires `load` when the styles apply
 */
export function addStyles(doc) {
  const href = new URL("pullquote.css", here).href;
  const linked = [...doc.querySelectorAll("link")].find((link) => link.href === href);
  return linked ?? doc.head.appendChild(Object.assign(doc.createElement("link"), { rel: "stylesheet", href, nonce: tag?.nonce ?? "" }));
}
