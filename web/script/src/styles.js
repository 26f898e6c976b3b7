// Our styles are adopted, not linked: that outlives a router's swap of the head, and needs no Content-Security-Policy.
import styles from "./generated/styles.js";

/** @type {WeakMap<Node, CSSStyleSheet[]>} */
const adopted = new WeakMap();

/**
 * @param {Document | ShadowRoot} root
 * @param {string} css
 * @returns {() => void} takes the rules away again
 */
export function adopt(root, css) {
  const sheet = new ((root.ownerDocument ?? /** @type {Document} */ (root)).defaultView ?? window).CSSStyleSheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => (root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet));
}

/**
 * Gives a document or a shadow root our styles, unless it has them, or links to them to put them in an order of its
 * own.
 * @param {Document | ShadowRoot} root
 */
export function addStyles(root) {
  const linked = /** @type {HTMLLinkElement | null} */ (root.querySelector("link[href*='pullquote.css']"));
  if (linked?.sheet || root.adoptedStyleSheets.some((sheet) => adopted.get(root)?.includes(sheet))) return;
  adopt(root, styles);
  adopted.set(root, root.adoptedStyleSheets.slice(-1));
}
