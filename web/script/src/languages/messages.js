/** @import { Messages, Options } from "../types.js" */

/** @type {Messages} */
export const ENGLISH = {
  share: "Share",
  shareOn: "Share on {name}",
  copy: "Copy link",
  email: "Share by email",
  native: "Share with an app",
  copied: "Link copied",
  copyFailed: "Could not copy",
  changed: "This passage has changed since the link was shared.",
  gone: "The passage that this link points to is no longer on the page.",
  dismiss: "Dismiss",
};

/**
 * Our words in a page's language, else in English, with the site's own in their place.
 * @param {Document} doc
 * @param {Options} options
 * @returns {Promise<Messages & {lang: string}>}
 */
export async function messagesFor(doc, { messages }) {
  const { lang } = doc.documentElement;
  const module = /^(en\b|$)/i.test(lang) ? undefined : await import("./translations.js").catch(console.warn);
  const translated = module?.translationFor(lang);
  return { ...ENGLISH, ...translated, lang: translated || messages ? lang : "en", ...messages };
}
