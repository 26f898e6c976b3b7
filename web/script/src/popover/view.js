// The popover on the page. It is loaded when a reader first selects something.
/** @import { Options, Selected, Site } from "../types.js" */
/** @import { Offer } from "../sharing/offer.js" */
import { ancestorsOf, documentOf, hostOf, isText, languageAt, listen, mainNodeOf, nodesIn } from "../dom.js";
import { focusBehind } from "../focus.js";
import { messagesFor } from "../languages/messages.js";
import { withButtons } from "../sharing/buttons.js";
import { addStyles } from "../styles.js";
import { themeAt } from "../theme.js";
import { dropSharedClass, guard } from "./guard.js";
import { createItems, labelled } from "./items.js";
import { navigate } from "./keyboard.js";
import { dock, float } from "./placement.js";

const DIALOG = ":is(dialog[open], [role=dialog], [role=alertdialog], :popover-open, :fullscreen)";
/** When one of these opens, the reader has gone on. */
const OVERLAY = ":is(:modal, [aria-modal=true], [role=menu], [popover=auto]:popover-open, [popover='']:popover-open)";
const TRACK_MILLIS = 80;

/** @typedef {Awaited<ReturnType<typeof createView>>} View */

/**
 * An offer with its buttons, labelled in the passage's language.
 * @param {Selected} selected
 * @param {Offer} offer
 * @param {Site} site
 * @param {Options} options
 */
export async function replyFor(selected, offer, site, options) {
  const messages = await messagesFor(languageAt(mainNodeOf(selected.range)), options);
  return labelled(withButtons(selected, offer, site, options), messages, options);
}

/**
 * Does, while the reader is still selecting, what is slow the first time: new rules make a browser style the whole page
 * anew.
 * @param {Document} doc
 * @param {Options} options
 */
export function prepare(doc, options) {
  addStyles(doc);
  messagesFor(languageAt(doc.getSelection()?.anchorNode ?? doc.body), options);
}

/**
 * Opens and closes a popover between two frames, so that its fonts, icons and code are ready for the real one.
 * @param {Selected} selected
 * @param {Offer} offer
 * @param {Site} site
 * @param {Options} options
 */
export async function rehearse(selected, offer, site, options) {
  const ignore = () => {};
  const onAct = async () => ({ message: "" });
  const session = { docked: false, signal: AbortSignal.abort(), onShare: ignore, onAct, onLeave: ignore };
  // The site's own sharers are not called for a popover that no one sees.
  const view = await createView(selected.range, site, { ...options, sharers: undefined }, session);
  view.show(selected, offer);
  view.attach();
  view.detach();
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
 * Lets the keyboard go on from the end of a passage.
 * @param {Range} range
 */
function focusAfter(range) {
  const last = [...nodesIn(range)].findLast((node) => isText(node) && node.data.trim() && !isAtEnd(node));
  if (last?.isConnected) focusBehind(last);

  /** @param {Node} node */
  function isAtEnd(node) {
    return node === range.endContainer && !range.endOffset;
  }
}

/**
 * Calls a listener whenever a reading gives another text. No event tells of all that can move or recolour a range.
 * @param {() => string} read
 * @param {AbortSignal} signal
 * @param {() => void} onChange
 */
function track(read, signal, onChange) {
  let last = read();
  const timer = setInterval(() => {
    const now = read();
    if (now !== last) onChange();
    last = now;
  }, TRACK_MILLIS);
  if (signal.aborted) clearInterval(timer);
  signal.addEventListener("abort", () => clearInterval(timer));
}

/**
 * @param {Range} range
 * @param {Site} site
 * @param {Options} options
 * @param {object} session
 * @param {boolean} session.docked
 * @param {AbortSignal} session.signal
 * @param {(sharer: string, text: string, link: string, isOurs: boolean) => void} session.onShare
 * @param {(sharer: string) => Promise<{message: string}>} session.onAct
 * @param {() => void} session.onLeave
 */
export async function createView(range, site, options, { docked, signal, onShare, onAct, onLeave }) {
  const doc = documentOf(range);
  const messages = await messagesFor(languageAt(mainNodeOf(range)), options);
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
  function place() {
    if (!element.isConnected) return;
    if (docked) return dock(element, range);
    element.style.visibility = "";
    if (float(element, range)) return;
    // What is hidden loses the focus to the top of the page.
    if (hasFocus()) keepingOpen(() => focusAfter(range));
    element.style.visibility = "hidden";
  }

  let isMovingFocus = false;
  /** @param {() => void} move */
  function keepingOpen(move) {
    isMovingFocus = true;
    move();
    isMovingFocus = false;
  }

  /** @param {string} message */
  function say(message) {
    status.value = message;
    place();
  }
  const itemsFor = createItems(doc, options, { messages, say, onShare, onAct });

  /**
   * Shows an offer in place of the last, and leaves alone what has not changed.
   * @param {Selected} selected
   * @param {Offer} offer
   * @returns {boolean} whether there is any sharer
   */
  function show(selected, offer) {
    const items = itemsFor(selected, labelled(withButtons(selected, offer, site, options), messages, options));
    for (const item of [...list.children]) if (!items.includes(/** @type {HTMLElement} */ (item))) item.remove();
    items.forEach((item, i) => list.children[i] === item || list.insertBefore(item, list.children[i]));
    element.dataset.verified = `${!!offer.verified}`;
    return items.length > 0;
  }

  const holder = ancestorsOf(mainNodeOf(range))[0] ?? doc.body;
  function takeTheme() {
    // A link or a word of code has a colour of its own.
    const block = ancestorsOf(holder).find((each) => getComputedStyle(each).display !== "inline");
    element.dataset.pullquoteTheme = themeAt(block ?? doc.body);
  }

  function attach() {
    element.dataset.pullquote = docked ? "docked" : "above";
    takeTheme();
    element.dir = getComputedStyle(holder).direction;
    insert(element, range);
    addStyles(/** @type {Document} */ (element.getRootNode()));
    element.showPopover?.();
    if (!options.popoverClass) dropSharedClass(element);
    guard(element);
    place();
  }

  function detach() {
    const hadFocus = hasFocus();
    keepingOpen(() => element.remove());
    if (hadFocus) focusAfter(range);
  }

  const view = doc.defaultView ?? window;
  // Scrolling inside a shadow tree is not heard outside it.
  const roots = new Set(ancestorsOf(range.startContainer).map((each) => each.getRootNode()));
  for (const target of [view, view.visualViewport ?? view, ...roots])
    listen(target, signal, ["scroll", "resize"], place);
  track(() => JSON.stringify(range.getBoundingClientRect()), signal, place);
  track(() => getComputedStyle(holder).color, signal, takeTheme);
  const overlays = () =>
    [...doc.querySelectorAll(OVERLAY)].filter((each) => each.getClientRects().length && !range.intersectsNode(each));
  const before = overlays();
  track(() => `${overlays().some((each) => !before.includes(each))}`, signal, onLeave);
  // WebKit keeps the focus on a button when the page is pressed.
  listen(doc, signal, ["pointerdown"], (event) => hasFocus() && !event.composedPath().includes(element) && onLeave());
  // However the focus has left it for another part of the page, the reader has gone on.
  listen(element, signal, ["focusout"], ({ relatedTarget }) => {
    if (relatedTarget && !isMovingFocus && !element.contains(relatedTarget)) setTimeout(onLeave);
  });
  listen(doc, signal, ["keydown"], (event) => {
    const isInSight = element.isConnected && element.style.visibility !== "hidden";
    if (isInSight ? navigate(element, event) : event.key === "Escape") onLeave();
  });
  return { element, show, attach, detach, place, hasFocus };
}
