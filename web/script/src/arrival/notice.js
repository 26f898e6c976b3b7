/** @import { Options } from "../types.js" */
import { languageAt } from "../dom.js";
import { messagesFor } from "../languages/messages.js";
import { addStyles } from "../styles.js";
import { themeAt } from "../theme.js";

/** A screen reader announces only what changes in a live region that it has already seen. */
const ANNOUNCE_MILLIS = 50;

const CLEAR_MILLIS = 150;

/**
 * A passage at the end of a page cannot be scrolled out from under the notice, so that goes to the top.
 * @param {HTMLElement} notice
 * @param {Range} passage
 */
function keepClear(notice, passage) {
  const [own, other] = [notice, passage].map((each) => each.getBoundingClientRect());
  if (own.top < other.bottom && other.top < own.bottom && other.top > 2 * own.height) notice.dataset.pullquoteHigh = "";
  else if (notice.isConnected) setTimeout(keepClear, CLEAR_MILLIS, notice, passage);
}

/**
 * Tells the reader what became of a link, until they dismiss that or the signal aborts.
 * @param {Document} doc
 * @param {object} content
 * @param {("changed" | "gone" | "moved" | "forwarded")[]} content.news
 * @param {Range} [content.about] the passage, whose language it is in, and which it does not cover
 * @param {() => void} [content.onShow] adds a button that shows the passage
 * @param {Options} options
 * @param {AbortSignal} signal
 */
export async function showNotice(doc, { news, about, onShow }, options, signal) {
  const messages = await messagesFor(
    languageAt(about?.startContainer ?? doc.querySelector("main, article") ?? doc.body),
    options,
  );
  if (signal.aborted) return;
  const notice = Object.assign(doc.createElement("div"), {
    role: "status",
    popover: "manual",
    dir: "auto",
    lang: messages.lang,
  });
  Object.assign(notice.dataset, { pullquoteNotice: news.at(-1) ?? "exact", pullquoteTheme: themeAt(doc.body) });
  const button = Object.assign(doc.createElement("button"), {
    type: "button",
    ariaLabel: messages.dismiss,
    title: messages.dismiss,
  });
  const dismiss = () => notice.remove();
  button.onclick = dismiss;
  const show = Object.assign(doc.createElement("button"), { type: "button", textContent: messages.show });
  show.onclick = () => {
    (news.length ? show : notice).remove();
    onShow?.();
  };
  doc.addEventListener("keydown", ({ key }) => key === "Escape" && dismiss(), { signal });
  signal.addEventListener("abort", dismiss);
  // A page with no viewport tag is shown shrunk on a phone.
  notice.style.zoom = `${Math.max(1, 1 / (doc.defaultView?.visualViewport?.scale ?? 1))}`;
  addStyles(doc);
  doc.body.append(notice);
  notice.showPopover?.();
  if (about) keepClear(notice, about);
  const text = news.map((key) => messages[key]).join(" ");
  setTimeout(() => notice.append(text, ...(onShow ? [show] : []), button), ANNOUNCE_MILLIS);
}
