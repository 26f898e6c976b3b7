// The popover on the page. It is loaded when a reader first selects something.
/** @import { Options, Reply, Selected } from "../types.js" */
import { ancestorsOf, documentOf, hostOf, listen } from "../dom.js";
import { focusOn } from "../focus.js";
import { messagesFor } from "../languages/messages.js";
import { addStyles } from "../styles.js";
import { themeAt } from "../theme.js";
import { createItems, labelled } from "./items.js";
import { navigate } from "./keyboard.js";
import { dock, float } from "./placement.js";

const DIALOG = "dialog[open], [role=dialog], [role=alertdialog]";

/** @typedef {Awaited<ReturnType<typeof createView>>} View */

/**
 * An offer with its buttons' labels in the page's language.
 * @param {Document} doc
 * @param {Reply} offer
 * @param {Options} options
 */
export const translate = async (doc, offer, options) => labelled(offer, await messagesFor(doc, options), options);

/**
 * Does, while the reader is still selecting, what is slow the first time: new rules make a browser style the whole page
 * anew.
 * @param {Document} doc
 * @param {Options} options
 */
export function prepare(doc, options) {
  addStyles(doc);
  messagesFor(doc, options);
}

/**
 * Puts the popover into the dialog that the passage is in, since all outside one may be inert, or close it when it is
 * pressed.
 * @param {HTMLElement} element
 * @param {Range} range
 */
function insert(element, range) {
  const { commonAncestorContainer: inner } = range;
  const around = ancestorsOf(inner);
  const dialog = around.find((each) => each.matches(DIALOG));
  // Text that is slotted into a component's dialog is joined in its slot.
  const slotted = dialog && hostOf(dialog) && [inner, ...around].find((each) => each.parentNode === hostOf(dialog));
  if (slotted) element.slot = /** @type {Element} */ (slotted).slot ?? "";
  (slotted?.parentElement ?? dialog ?? documentOf(range).body).append(element);
}

/**
 * @param {Range} range
 * @param {Options} options
 * @param {object} session
 * @param {boolean} session.docked
 * @param {AbortSignal} session.signal
 * @param {(sharer: string, text: string, link: string, isOurs: boolean) => void} session.onShare
 * @param {() => void} session.onLeave
 */
export async function createView(range, options, { docked, signal, onShare, onLeave }) {
  const doc = documentOf(range);
  const messages = await messagesFor(doc, options);
  const className = options.popoverClass ?? "pullquote";
  const element = Object.assign(doc.createElement("div"), {
    className,
    role: "dialog",
    ariaLabel: messages.share,
    lang: messages.lang,
    popover: "manual",
  });
  const list = element.appendChild(doc.createElement("ul"));
  const status = element.appendChild(doc.createElement("output"));
  // Pressing a button must not clear the selection.
  element.onmousedown = (event) => event.preventDefault();

  const hasFocus = () =>
    element.matches(":focus-within") || element.contains(/** @type {Document} */ (element.getRootNode()).activeElement);
  const place = () => element.isConnected && (docked ? dock : float)(element, range);

  /** @param {string} message */
  function say(message) {
    status.value = message;
    place();
  }
  const itemsFor = createItems(doc, options, { messages, say, onShare });

  /**
   * Shows an offer in place of the last, and leaves alone what has not changed.
   * @param {Selected} selected
   * @param {Reply} offer
   * @returns {boolean} whether there is any sharer
   */
  function show(selected, offer) {
    const items = itemsFor(selected, labelled(offer, messages, options));
    for (const item of [...list.children]) if (!items.includes(/** @type {HTMLElement} */ (item))) item.remove();
    items.forEach((item, i) => list.children[i] === item || list.insertBefore(item, list.children[i]));
    element.dataset.verified = `${!!offer.verified}`;
    return items.length > 0;
  }

  function attach() {
    const block = ancestorsOf(range.startContainer).find((each) => getComputedStyle(each).display !== "inline");
    Object.assign(element.dataset, {
      pullquote: docked ? "docked" : "above",
      pullquoteTheme: themeAt(block ?? doc.body),
    });
    insert(element, range);
    addStyles(/** @type {Document} */ (element.getRootNode()));
    element.showPopover?.();
    place();
  }

  function detach() {
    const hadFocus = hasFocus();
    element.remove();
    if (hadFocus && range.commonAncestorContainer.isConnected) focusOn(range.commonAncestorContainer);
  }

  const view = doc.defaultView ?? window;
  // Scrolling inside a shadow tree is not heard outside it.
  const roots = new Set(ancestorsOf(range.startContainer).map((each) => each.getRootNode()));
  for (const target of [view, view.visualViewport ?? view, ...roots])
    listen(target, signal, ["scroll", "resize"], place);
  listen(doc, signal, ["keydown"], (event) => {
    const isInSight = element.isConnected && element.style.visibility !== "hidden";
    if (isInSight ? navigate(element, event) : event.key === "Escape") onLeave();
  });
  return { element, show, attach, detach, place, hasFocus };
}
