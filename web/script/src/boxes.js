/** Elements whose children are a value or a fallback, and not text of the page. */
export const OBJECT = /^(audio|canvas|embed|iframe|img|input|meter|object|progress|select|textarea|video)$/;

/** Our own popover and notice, which are not part of the page. */
export const OWN = "[data-pullquote],[data-pullquote-notice]";

const NEVER_SHOWN = /^(noscript|script|style|title|desc|metadata)$/;
const DROP_CAP_LENGTH = 2;

/**
 * Whether nothing in an element is shown.
 * @param {Element} element
 * @param {CSSStyleDeclaration} style
 */
export const isAbsent = (element, style) =>
  style.display === "none" || NEVER_SHOWN.test(element.localName) || element.matches(OWN);

/** @param {CSSStyleDeclaration} style */
export const isInline = (style) => /^(inline|contents|ruby.*)$/.test(style.display);

/**
 * Whether an element's edges end a line.
 * @param {Element} element
 * @param {CSSStyleDeclaration} style
 */
export const isBlock = (element, style) =>
  !/^(inline|contents|ruby|math)/.test(style.display) &&
  !(
    style.float !== "none" &&
    /** @type {string} */ (element.textContent).length <= DROP_CAP_LENGTH &&
    element.textContent
  );

/** @param {CSSStyleDeclaration} style */
export const keepsSpaces = (style) => /^(pre|pre-wrap|break-spaces)$/.test(style.whiteSpace);

/** @param {CSSStyleDeclaration} style */
export const keepsLines = (style) => keepsSpaces(style) || style.whiteSpace === "pre-line";
