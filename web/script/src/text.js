/** @param {string} text */
export const tidy = (text) => text.replace(/\p{White_Space}+/gu, " ").replace(/^ | $/g, "");

/** @param {string} text */
export const withoutSpaces = (text) => text.replace(/\s/g, "");

/**
 * Percent-encodes all but ASCII letters, digits and, unless they are named, the marks `-._~`.
 * @param {string} text
 * @param {RegExp} marks
 */
export const encode = (text, marks = /[!'()*]/g) =>
  encodeURIComponent(text.replace(/\p{Surrogate}/gu, "\ufffd")).replace(
    marks,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );

/** @param {string} text */
export const escapeHtml = (text) => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** Text that is not well encoded stands for itself. @param {string} text */
export function decode(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
