/** What a mark of any version looks like, whole or not. */
export const MARK_SHAPE = /^q\d[A-Za-z\d]{10,}(-changed)?$/;

/**
 * An address's fragment, without its directives.
 * @param {string} url
 */
export const fragmentOf = (url) => /#(.*?)(:~:|$)/s.exec(url)?.[1] ?? "";
