/** @import { Messages, Options } from "../types.js" */

/** @type {Required<Messages>} */
export const ENGLISH = {
  share: "Share",
  shareOn: "Share on {name}",
  copy: "Copy link",
  email: "Share by email",
  native: "Share with an app",
  copied: "Link copied",
  textCopied: "Copied",
  copyFailed: "Could not copy",
  shareFailed: "Could not share",
  markdown: "Copy as Markdown",
  changed: "This passage has changed since the link was shared.",
  gone: "The passage that this link points to is no longer on the page.",
  dismiss: "Dismiss",
  moved: "This passage has moved here from another page.",
  forwarded: "What this link points to has moved here.",
  show: "Show the passage",
  notFound: "Page not found",
  noPage: "There is no page at this address.",
  deleted: "The page at this address has been removed.",
  unreachable: "This page may have moved, but the site did not answer. Try again in a moment.",
};

/**
 * Our words in a language, else in English, with the site's own in their place.
 * @param {string} lang
 * @param {Options} options
 * @returns {Promise<Required<Messages> & {lang: string}>}
 */
export async function messagesFor(lang, { messages }) {
  const module = /^(en\b|$)/i.test(lang) ? undefined : await import("./translations.js").catch(console.warn);
  const translated = module?.translationFor(lang);
  return { ...ENGLISH, ...translated, lang: translated || messages ? lang : "en", ...messages };
}
