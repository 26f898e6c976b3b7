// The popover's buttons, and what they do.
/** @import { Messages, Options, Reply, Selected, Sharer } from "../types.js" */
import { attempt } from "../dom.js";
import { ENGLISH } from "../languages/messages.js";
import { isChannel } from "../sharing/channel.js";
import { escapeHtml } from "../text.js";
import { copy } from "./clipboard.js";

const LABEL = /\b(aria-label|title)="([^"]*)"/g;
const CHANNEL_LABEL = /^Share (?:on|via) (.+)/;

/** @type {{createHTML(html: string): string} | undefined | null} */
let policy;

/**
 * @param {HTMLElement} element
 * @param {string} html
 */
function setHtml(element, html) {
  if (policy === undefined)
    policy =
      attempt(() => /** @type {any} */ (window).trustedTypes?.createPolicy("pullquote", { createHTML: String })) ??
      null;
  element.innerHTML = policy?.createHTML(html) ?? html;
}

/**
 * An offer whose buttons, the server's too, have the site's labels, else the usual English ones translated.
 * @param {Reply} offer
 * @param {Required<Messages>} messages
 * @param {Options} options
 * @returns {Reply}
 */
export function labelled(offer, messages, { sharers = [], messages: own }) {
  /** @type {(name: string, label: string) => string} */
  function labelFor(name, label) {
    const given = sharers.filter(isChannel).find((channel) => channel.name === name)?.label ?? own?.[name];
    const key = /** @type {keyof Messages} */ (name);
    if (given || label === ENGLISH[key]) return escapeHtml(given ?? messages[key]);
    const [, channel] = (messages.shareOn !== ENGLISH.shareOn && CHANNEL_LABEL.exec(label)) || [];
    return channel ? escapeHtml(messages.shareOn).replace("{name}", () => channel) : label;
  }
  /** @type {(name: string, html: string) => string} */
  const relabel = (name, html) =>
    html.replace(LABEL, (_, attribute, label) => `${attribute}="${labelFor(name, label)}"`);
  return { ...offer, sharers: offer.sharers.map(({ name, html }) => ({ name, html: relabel(name, html) })) };
}

/**
 * The sharers to show, in the order that the options give.
 * @param {Reply} offer
 * @param {Options} options
 * @returns {Sharer[]}
 */
function chosenFrom(offer, { sharers = ["*"] }) {
  const named = sharers.map((sharer) => (isChannel(sharer) ? sharer.name : sharer));
  const usable = offer.sharers.filter(
    ({ name, html }) => "share" in navigator || !(name === "native" || html.includes(' data-share="')),
  );
  /** @type {(wanted: string) => Sharer[]} */
  const offered = (wanted) => usable.filter(({ name }) => (wanted === "*" ? !named.includes(name) : wanted === name));
  return named.flatMap((sharer) => (typeof sharer === "string" ? offered(sharer) : sharer));
}

/**
 * @param {Document} doc
 * @param {Options} options
 * @param {object} view
 * @param {Required<Messages>} view.messages
 * @param {(sharer: string) => Promise<{message: string}>} view.onAct
 * @param {(message: string) => void} view.say
 * @param {(name: string, text: string, link: string, isOurs: boolean) => void} view.onShare
 * @returns {(selected: Selected, offer: Reply) => HTMLElement[]} gives an offer's items, which are the last one's where
 *   they can be
 */
export function createItems(doc, options, { messages, say, onShare, onAct }) {
  /** What each item was made from. @type {Map<string | Sharer, {item: HTMLElement, link: string, html: string}>} */
  const made = new Map();

  let isActing = false;
  /** A second press while the first is under way does nothing. @param {string} name */
  async function actOnServer(name) {
    if (isActing) return false;
    isActing = true;
    try {
      say((await onAct(name)).message);
      return true;
    } catch (error) {
      // A refusal has the sharer's own words.
      const { cause, message } = /** @type {Error} */ (error);
      say((cause === 400 && attempt(() => JSON.parse(message).error)) || messages.shareFailed);
      return false;
    } finally {
      isActing = false;
    }
  }

  /**
   * Does what a button with no address stands for. Its text is the link, unless it has another.
   * @type {(name: string, data: DOMStringMap, offer: Reply) => Promise<boolean> | undefined} whether that was done
   */
  function act(name, data, { link, text = "" }) {
    if ("copy" in data || name === "copy") {
      const html = options.richCopy && !data.copy ? `<a href="${escapeHtml(link)}">${escapeHtml(text)}</a>` : undefined;
      const done = (data.copy && messages.textCopied) || messages.copied;
      return copy(doc, data.copy || link, html).then(
        (isCopied) => (say(isCopied ? done : messages.copyFailed), isCopied),
      );
    } else if ("act" in data) {
      return actOnServer(name);
    } else if ("share" in data || name === "native") {
      return navigator.share(data.share ? { text: data.share } : { title: doc.title, text, url: link }).then(
        () => true,
        (error) => (error.name === "AbortError" || console.warn(error), false),
      );
    }
  }

  /** @type {(sharer: Sharer, selected: Selected, offer: Reply) => HTMLElement[]} */
  function itemFor(sharer, { text, rawText }, offer) {
    const { name, active = true } = sharer;
    const key = sharer.html ? name : sharer;
    const earlier = made.get(key);
    const render = () =>
      (typeof active === "function" ? active(text, rawText) : active) && sharer.render?.(text, rawText, offer.link);
    const html = sharer.html ?? (earlier?.link === offer.link ? earlier.html : attempt(render) || "");
    const item = earlier?.item ?? doc.createElement("li");
    if (html !== earlier?.html) {
      const fresh = doc.createElement("li");
      setHtml(fresh, html);
      const [old, button] = [item, fresh].map(
        (each) => /** @type {HTMLAnchorElement | null} */ (each.firstElementChild),
      );
      if (button && !button.ariaLabel && !fresh.textContent) button.ariaLabel = name;
      // A link that is under the pointer or has the focus stays, with its new address.
      if (old?.href && button?.href) old.href = button.href;
      if (!old || !button || !old.isEqualNode(button) || item.textContent !== fresh.textContent)
        item.replaceChildren(...fresh.childNodes);
    }
    made.set(key, { item, link: offer.link, html });
    item.dataset.shareVia = name;
    item.onclick = (event) => {
      const data = item.querySelector("button")?.dataset ?? {};
      const shared = () => onShare(name, text, offer.link, !!sharer.html && !("act" in data));
      const acting = sharer.html && act(name, data, offer);
      attempt(() => sharer.action?.(event, item));
      if (acting) acting.then((isDone) => isDone && shared());
      else shared();
    };
    return html ? [item] : [];
  }

  return (selected, offer) => chosenFrom(offer, options).flatMap((sharer) => itemFor(sharer, selected, offer));
}
