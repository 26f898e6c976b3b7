/** @import { Options } from "../types.js" */
import { messagesFor } from "../languages/messages.js";
import { addStyles } from "../styles.js";
import { themeAt } from "../theme.js";

/** A screen reader announces only what changes in a live region that it has already seen. */
const ANNOUNCE_MILLIS = 50;

/**
 * Says that the passage has changed or is gone, until the reader dismisses that or the signal aborts.
 * @param {Document} doc
 * @param {"changed" | "gone"} status
 * @param {Options} options
 * @param {AbortSignal} signal
 */
export async function showNotice(doc, status, options, signal) {
  const messages = await messagesFor(doc, options);
  if (signal.aborted) return;
  const notice = Object.assign(doc.createElement("div"), {
    role: "status",
    popover: "manual",
    dir: "auto",
    lang: messages.lang,
  });
  Object.assign(notice.dataset, { pullquoteNotice: status, pullquoteTheme: themeAt(doc.body) });
  const button = Object.assign(doc.createElement("button"), {
    type: "button",
    ariaLabel: messages.dismiss,
    title: messages.dismiss,
  });
  const dismiss = () => notice.remove();
  button.onclick = dismiss;
  doc.addEventListener("keydown", ({ key }) => key === "Escape" && dismiss(), { signal });
  signal.addEventListener("abort", dismiss);
  // A page with no viewport tag is shown shrunk on a phone.
  notice.style.zoom = `${Math.max(1, 1 / (doc.defaultView?.visualViewport?.scale ?? 1))}`;
  addStyles(doc);
  doc.body.append(notice);
  notice.showPopover?.();
  setTimeout(() => notice.append(messages[status], button), ANNOUNCE_MILLIS);
}
