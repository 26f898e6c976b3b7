// The popover's elements.
/** @import { Options, Reply, Selected, Sharer } from "../types.js" */
import { attempt } from "../dom.js";
import { isChannel } from "../sharing/offer.js";
import { copy } from "./clipboard.js";

/** @type {{createHTML(html: string): string} | undefined | null} */
let policy;

/**
 * @param {HTMLElement} element
 * @param {string} html
 */
function setHtml(element, html) {
  if (policy === undefined) policy = attempt(() => /** @type {any} */ (window).trustedTypes?.createPolicy("pullquote", { createHTML: String })) ?? null;
  element.innerHTML = policy?.createHTML(html) ?? html;
}

/**
 * The sharers to show, in the order that the options give.
 * @param {Reply} offer
 * @param {Options} options
 * @returns {Sharer[]}
 */
function chosenFrom(offer, { sharers = ["*"] }) {
  const named = sharers.map((sharer) => (isChannel(sharer) ? sharer.name : sharer));
  /** @type {(wanted: string) => Sharer[]} */
  const offered = (wanted) => offer.sharers.filter(({ name }) => (wanted === "*" ? !named.includes(name) : wanted === name) && (name !== "native" || "share" in navigator));
  return named.flatMap((sharer) => (typeof sharer === "string" ? offered(sharer) : sharer));
}

/**
 * @param {Document} doc
 * @param {Options} options
 * @param {{onShare(name: string): void, onResize(): void}} listeners
 */
export function createView(doc, options, listeners) {
  const element = Object.assign(doc.createElement("div"), { className: options.popoverClass ?? "pullquote", role: "dialog", ariaLabel: "Share", popover: "manual" });
  const list = element.appendChild(doc.createElement("ul"));
  const status = element.appendChild(doc.createElement("output"));
  // Pressing a button must not clear the selection.
  element.onmousedown = (event) => event.preventDefault();

  /** What each item was made from. @type {Map<string | Sharer, {item: HTMLElement, link: string, html: string}>} */
  const made = new Map();

  /** @type {(name: string, offer: Reply) => void} */
  function act(name, { link, text }) {
    if (name === "copy") {
      copy(doc, link)
        .then(() => "Link copied", () => "Could not copy")
        .then((message) => {
          status.value = message;
          listeners.onResize();
        });
    } else if (name === "native") {
      navigator.share({ title: doc.title, text, url: link }).catch((error) => error.name === "AbortError" || console.warn(error));
    }
    listeners.onShare(name);
  }

  /** @type {(sharer: Sharer, selected: Selected, offer: Reply) => HTMLElement[]} */
  function itemFor(sharer, { text, rawText }, offer) {
    const { name, active = true } = sharer;
    const key = sharer.html ? name : sharer;
    const earlier = made.get(key);
    const render = () => (typeof active === "function" ? active(text, rawText) : active) && sharer.render?.(text, rawText, offer.link);
    const html = sharer.html ?? (earlier?.link === offer.link ? earlier.html : attempt(render) || "");
    const item = earlier?.item ?? doc.createElement("li");
    if (html !== earlier?.html) {
      const fresh = doc.createElement("li");
      setHtml(fresh, html);
      const [old, button] = [item, fresh].map((each) => /** @type {HTMLAnchorElement | null} */ (each.firstElementChild));
      if (button && !button.ariaLabel && !fresh.textContent) button.ariaLabel = name;
      // A link that is under the pointer or has the focus stays, with its new address.
      if (old?.href && button?.href) old.href = button.href;
      if (!old || !button || !old.isEqualNode(button) || item.textContent !== fresh.textContent) item.replaceChildren(...fresh.childNodes);
    }
    made.set(key, { item, link: offer.link, html });
    item.dataset.shareVia = name;
    item.onclick = (event) => {
      if (sharer.html) act(name, offer);
      attempt(() => sharer.action?.(event, item));
      attempt(() => options.onShare?.(name, text, offer.link));
    };
    return html ? [item] : [];
  }

  /**
   * Shows an offer in place of the last, and leaves alone what has not changed.
   * @param {Selected} selected
   * @param {Reply} offer
   * @returns {boolean} whether there is any sharer
   */
  function show(selected, offer) {
    const items = chosenFrom(offer, options).flatMap((sharer) => itemFor(sharer, selected, offer));
    for (const item of [...list.children]) if (!items.includes(/** @type {HTMLElement} */ (item))) item.remove();
    items.forEach((item, i) => list.children[i] === item || list.insertBefore(item, list.children[i]));
    element.dataset.verified = `${!!offer.verified}`;
    return items.length > 0;
  }

  return { element, show };
}
