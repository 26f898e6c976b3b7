// The site as the npm package knows it. The served script has `served-site.js` in this file's place.
/** @import { Site } from "./types.js" */
import defaults from "./generated/defaults.js";
import styles from "./generated/styles.js";

/** @type {Site} */
export const site = /** @type {any} */ (defaults);

/** @type {WeakSet<Document>} */
const styled = new WeakSet();

/**
 * Gives a document our styles, in a way that no bundler and no Content-Security-Policy stands in the way of.
 * @param {Document} doc
 * @returns {EventTarget | undefined} what fires `load` when they apply, unless they already do
 */
export function addStyles(doc) {
  if (styled.has(doc)) return undefined;
  const sheet = new (doc.defaultView ?? window).CSSStyleSheet();
  sheet.replaceSync(styles);
  doc.adoptedStyleSheets = [...doc.adoptedStyleSheets, sheet];
  styled.add(doc);
  return undefined;
}
