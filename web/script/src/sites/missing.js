// Fills in the 404 page that `pullquote site` has made, once it is known that nobody will be forwarded.
/** @import { Options } from "../types.js" */
import { messagesFor } from "../languages/messages.js";
import { open } from "./locate.js";

const MOST_LEVELS = 6;

/**
 * The nearest folder above an address that has a page, or else the site's home.
 * @param {string} url
 */
async function nearestTo(url) {
  const root = new URL("..", import.meta.url).href;
  let folder = new URL(url.split(/[?#]/)[0].replace(/\/(index\.html)?$/, ""));
  for (let level = 0; level < MOST_LEVELS && folder.href.length > root.length; level++) {
    folder = new URL(level ? ".." : ".", folder);
    const page = await open(folder.href).catch(() => undefined);
    if (page) return { href: folder.href, page };
  }
  return { href: root };
}

/**
 * @param {Document} doc
 * @param {Options} options
 * @param {"noPage" | "deleted" | "unreachable"} reason
 */
export async function explainMissing(doc, options, reason) {
  const main = /** @type {HTMLElement | null} */ (doc.querySelector("[data-pullquote-missing]"));
  if (!main) return;
  const { href, page } = await nearestTo(doc.URL);
  const [, folder = ""] = /\/([a-z]{2}(?:-\w{2,4})?)\//i.exec(doc.location.pathname) ?? [];
  const messages = await messagesFor(page?.documentElement.lang || folder, options);
  const [heading, text, offer] = main.children;
  heading.textContent = messages.notFound;
  text.textContent = messages[reason];
  const link = /** @type {HTMLAnchorElement} */ (offer.firstElementChild);
  Object.assign(link, { href, textContent: page?.title || new URL(href).host + new URL(href).pathname });
  Object.assign(doc.documentElement, { lang: messages.lang, dir: "auto" });
  doc.title = messages.notFound;
  main.dataset.pullquoteMissing = reason;
}
