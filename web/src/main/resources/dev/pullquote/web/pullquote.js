/** @import { Found, Options, Quote, Reply, Selected, Selector, Sharer } from "./pullquote-types.js" */

const here = import.meta.url;
const tag = [...document.scripts].find((script) => script.src === here);

/** @type {{createHTML(html: string): string} | undefined} */
let policy;

/** @param {string} text */
const tidy = (text) => text.trim().replace(/\s+/g, " ");

/** @param {Node} node */
const elementOf = (node) => /** @type {Element} */ (node.nodeType === 1 ? node : node.parentNode);

/** @type {(target: EventTarget, signal: AbortSignal, types: string, listener: (event: any) => void) => void} */
const on = (target, signal, types, listener) => {
  for (const type of types.split(" ")) target.addEventListener(type, listener, { signal, capture: true });
};

/** @type {(route: string, options: Options, fields: object) => Promise<any>} */
const post = async (route, options, fields) => {
  const { pathname, search } = (options.document ?? document).location;
  const body = JSON.stringify({ path: pathname + search, ...fields });
  const response = await fetch(new URL(route, here), {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    // Browsers refuse a larger body that may outlive the page.
    keepalive: body.length < 9000,
    body,
  });
  if (!response.ok) throw Error(await response.text());
  return response.status === 204 || response.json();
};

/** @param {Document} doc */
const style = (doc) => {
  const href = new URL("pullquote.css", here).href;
  return (
    [...doc.querySelectorAll("link")].find((link) => link.href === href) ??
    doc.head.appendChild(Object.assign(doc.createElement("link"), { rel: "stylesheet", href, nonce: tag?.nonce ?? "" }))
  );
};

/** The W3C selectors of a range. @type {(range: Range) => Selector[]} */
export const describe = (range) => {
  const { body } = elementOf(range.startContainer).ownerDocument;
  const head = range.cloneRange();
  head.collapse(true);
  head.setStart(body, 0);
  const before = `${head}`;
  const exact = `${range}`;
  const after = body.textContent.slice(before.length + exact.length);
  const start = [...before].length;
  /** @type {(characters: string[]) => string[]} */
  const context = (characters) => /** @type {string[]} */ ([...(characters.join("").match(/^(\s*\S){0,48}/u)?.[0] ?? "")]);
  return [
    {
      type: "TextQuoteSelector",
      exact,
      prefix: context([...before.slice(-999)].reverse()).reverse().join(""),
      suffix: context([after.slice(0, 999)]).join(""),
    },
    { type: "TextPositionSelector", start, end: start + [...exact].length },
  ];
};

/** The selection, clipped to the first element of the scope that it has text in. @param {Options} options */
const current = ({ document: doc = document, selector = "body", transformer = tidy }) => {
  const selection = doc.getSelection();
  if (!selection?.rangeCount || /** @type {HTMLElement} */ (doc.activeElement)?.isContentEditable) return null;
  const whole = selection.getRangeAt(0);
  for (const scope of doc.querySelectorAll(selector)) {
    const range = new Range();
    range.selectNodeContents(scope);
    if (whole.compareBoundaryPoints(0, range) > 0) range.setStart(whole.startContainer, whole.startOffset);
    if (whole.compareBoundaryPoints(2, range) < 0) range.setEnd(whole.endContainer, whole.endOffset);
    const exact = `${range}`;
    if (exact.trim() && range.getClientRects().length) {
      // Only the selection itself knows its rendered text.
      const rawText = (exact === `${whole}` && `${selection}`) || exact;
      return { range, rawText, text: transformer(rawText), selectors: describe(range) };
    }
  }
  return null;
};

/**
 * Calls the listener with each finished selection, and with null when it ends.
 * @param {(selected: Selected | null) => void} listener
 * @param {Options} options
 * @returns {() => void} unsubscribes
 */
export const subscribe = (listener, options = {}) => {
  const doc = options.document ?? document;
  const control = new AbortController();
  let timer = 0;
  let busy = false;
  let told = false;
  /** @param {number} delay */
  const finish = (delay) => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      const selected = !busy && !told && current(options);
      if (selected) {
        told = true;
        listener(selected);
      }
    }, delay);
  };
  on(doc, control.signal, "selectionchange", () => {
    if (told) listener(null);
    told = false;
    // Dragging a touch handle sends no other event, so a pause counts as the end.
    finish(200);
  });
  on(doc, control.signal, "pointerdown pointerup pointercancel dragend keydown keyup", (event) => {
    busy = event.type === "pointerdown" ? event.pointerType === "mouse" && !event.button : !!event.key && event.shiftKey;
    finish(20);
  });
  finish(0);
  return () => {
    control.abort();
    clearTimeout(timer);
  };
};

/** @type {(selected: Selected, options: Options) => object} */
const request = ({ range, selectors, text, rawText }, options) => ({
  selectors,
  rendered: rawText,
  before: range.startContainer.nodeValue?.slice(0, range.startOffset).match(/\S{0,99}\s?$/)?.[0],
  after: range.endContainer.nodeValue?.slice(range.endOffset).match(/^\s?\S{0,99}/)?.[0],
  text: options.transformer && text,
  url: options.shareUrl && new URL(options.shareUrl, document.baseURI),
});

/** The server's link and buttons for a selection. @type {(selected: Selected, options?: Options) => Promise<Reply>} */
export const share = (selected, options = {}) => post("share", options, request(selected, options));

/** @type {(doc: Document, quote: Quote) => Range | undefined} */
const locate = (doc, { exact, prefix = "", suffix = "", start = 0 }) => {
  const text = doc.body.textContent;
  const hint = [...text].slice(0, start).join("").length - prefix.length;
  const whole = prefix + exact + suffix;
  const [near] = [text.indexOf(whole, hint), text.lastIndexOf(whole, hint)]
    .filter((at) => at >= 0)
    .sort((a, b) => Math.abs(a - hint) - Math.abs(b - hint));
  if (!exact || near === undefined) return;
  const range = new Range();
  const walker = doc.createTreeWalker(doc.body, 4);
  for (let at = near + prefix.length; walker.nextNode(); ) {
    const node = /** @type {Text} */ (walker.currentNode);
    if (at >= 0 && at < node.length) range.setStart(node, at);
    if (at + exact.length <= node.length) {
      range.setEnd(node, at + exact.length);
      return range;
    }
    at -= node.length;
  }
};

/** Finds stored passages, each a list of selectors. @type {(passages: Selector[][], options?: Options) => Promise<Found[]>} */
export const resolve = async (passages, options = {}) => {
  const doc = options.document ?? document;
  const results = [];
  // A few at a time, to stay under the server's limit on selectors.
  for (let i = 0; i < passages.length; i += 20) {
    results.push(...(await post("resolve", options, { passages: passages.slice(i, i + 20) })).results);
  }
  return results.map((found, i) => {
    if (found.exact) return { ...found, range: locate(doc, found) ?? locate(doc, { ...found, prefix: "", suffix: "" }) };
    // Text that a script added is only in the browser's copy.
    const range = found.status === "gone" && locate(doc, Object.assign({}, ...passages[i]));
    return range ? { status: "exact", range } : found;
  });
};

/** Resolves and highlights stored passages, in place of earlier ones. @type {typeof resolve} */
export const highlight = async (passages, options = {}) => {
  const doc = options.document ?? document;
  const results = await resolve(passages, options);
  style(doc);
  doc.defaultView?.CSS.highlights?.set("pullquote", new Highlight(...results.flatMap(({ range }) => range ?? [])));
  return results;
};

/** Centres the popover over the visible part of the range, or under it. @type {(popover: HTMLElement, range: Range) => void} */
const place = (popover, range) => {
  const { documentElement: root, body } = popover.ownerDocument;
  let { top, bottom, left, right } = range.getBoundingClientRect();
  /** @param {DOMRect} box */
  const clip = (box) => {
    top = Math.max(top, box.top);
    left = Math.max(left, box.left);
    bottom = Math.min(bottom, box.bottom);
    right = Math.min(right, box.right);
  };
  for (let at = elementOf(range.commonAncestorContainer); at !== body && at !== root; at = /** @type {Element} */ (at.parentNode)) {
    if (getComputedStyle(at).overflow !== "visible") clip(at.getBoundingClientRect());
  }
  clip(new DOMRect(0, 0, root.clientWidth, popover.ownerDocument.defaultView?.innerHeight));
  const { offsetWidth: width, offsetHeight: height, style: css } = popover;
  const middle = (left + right) / 2;
  const x = Math.max(8, Math.min(middle - width / 2, root.clientWidth - width - 8));
  const below = top < height + 18;
  popover.dataset.pullquote = below ? "below" : "above";
  css.visibility = top < bottom && left <= right ? "" : "hidden";
  css.left = `${x}px`;
  css.top = `${below ? Math.min(bottom + 10, innerHeight - height - 8) : top - height - 10}px`;
  css.setProperty("--arrow", `${Math.max(14, Math.min(middle - x, width - 14))}px`);
};

/** @type {(doc: Document, link: string) => Promise<unknown>} */
const copy = async (doc, link) => {
  if (navigator.clipboard) return navigator.clipboard.writeText(link);
  // Plain HTTP has no clipboard API.
  const control = new AbortController();
  on(doc, control.signal, "copy", (event) => {
    event.clipboardData.setData("text/plain", link);
    event.preventDefault();
  });
  const copied = doc.execCommand("copy");
  control.abort();
  if (!copied) throw Error();
};

/** Runs a site's callback, whose failure must not stop the rest. @type {<T>(work: () => T) => T | void} */
const attempt = (work) => {
  try {
    return work();
  } catch (error) {
    console.error(error);
  }
};

/** Makes a popover, which starts with `init()`. @param {Options} options */
export default function pullquote(options = {}) {
  const { document: doc = document, sharers = ["*"], popoverClass = "pullquote", touch = true } = options;
  const control = new AbortController();
  /** @type {(() => void) | undefined} */
  let unsubscribe;
  /** @type {{popover: HTMLElement, range: Range, tell: (event: string, sharer?: string) => void, focus: Element | null} | null} */
  let open = null;
  /** @type {unknown} */
  let latest;
  let touched = matchMedia("(hover: none)").matches;
  let timer = 0;
  // The server must hear of events in the order in which they happened.
  let events = Promise.resolve();

  const reposition = () => {
    if (open && open.popover.dataset.pullquote !== "docked") place(open.popover, open.range);
    return !!open;
  };

  const close = () => {
    const was = open;
    clearTimeout(timer);
    latest = open = null;
    if (!was) return;
    if (was.popover.contains(doc.activeElement)) /** @type {HTMLElement} */ (was.focus)?.focus({ preventScroll: true });
    was.popover.remove();
    was.tell("close");
    attempt(() => options.onClose?.());
  };

  /** @param {Selected} selected */
  const show = async (selected) => {
    const { range, text, rawText } = selected;
    const fields = request(selected, options);
    latest = selected;
    /** @type {Reply} */
    const reply = await post("share", options, fields).catch((error) => {
      console.warn(error);
      return { link: options.shareUrl ?? doc.URL, sharers: [] };
    });
    if (latest !== selected || !reply.link) return;

    const popover = doc.createElement("div");
    const list = popover.appendChild(doc.createElement("ul"));
    const status = popover.appendChild(doc.createElement("output"));
    /** @type {(event: string, sharer?: string) => void} */
    const tell = (event, sharer) => {
      if (reply.precision) events = events.then(() => post("event", options, { ...fields, event, sharer })).catch(console.warn);
    };
    /** @type {Sharer[]} */
    const chosen = sharers.flatMap((/** @type {any} */ sharer) =>
      sharer.name ? sharer : reply.sharers.filter(({ name }) => (sharer === "*" || sharer === name) && (name !== "native" || "share" in navigator)),
    );
    for (const sharer of chosen) {
      const { name, active = true } = sharer;
      const html = attempt(() => (typeof active === "function" ? active(text, rawText) : active) && (sharer.html ?? sharer.render?.(text, rawText, reply.link)));
      if (!html) continue;
      const item = list.appendChild(doc.createElement("li"));
      item.dataset.shareVia = name;
      item.innerHTML = policy?.createHTML(html) ?? html;
      const button = item.firstElementChild;
      if (button && !button.ariaLabel && !item.textContent) button.ariaLabel = name;
      item.onclick = (event) => {
        if (sharer.html) {
          if (name === "copy") {
            copy(doc, reply.link)
              .then(() => "Link copied", () => "Could not copy")
              .then((message) => {
                status.value = message;
                reposition();
              });
          }
          if (name === "native") {
            navigator.share({ title: doc.title, text: reply.text, url: reply.link }).catch((error) => error.name === "AbortError" || console.warn(error));
          }
          tell("share", name);
        }
        attempt(() => sharer.action?.(event, item));
        attempt(() => options.onShare?.(name, text, reply.link));
      };
    }
    if (!list.firstChild) return;

    Object.assign(popover, { className: popoverClass, role: "dialog", ariaLabel: "Share", popover: "manual" });
    popover.dataset.pullquote = touched ? "docked" : "above";
    popover.dataset.verified = `${!!reply.verified}`;
    if (reply.verified === false) status.value = "Link not verified";
    // Pressing a button must not clear the selection.
    popover.onmousedown = (event) => event.preventDefault();
    (elementOf(range.startContainer).closest("dialog") ?? doc.body).append(popover);
    popover.showPopover?.();
    open = { popover, range, tell, focus: doc.activeElement };
    reposition();
    tell("open");
    attempt(() => options.onOpen?.(popover, text, rawText));
  };

  /** @param {KeyboardEvent} event */
  const key = (event) => {
    if (event.key === "Escape") close();
    if (!open) return;
    const buttons = /** @type {HTMLElement[]} */ ([...open.popover.querySelectorAll("a,button")]);
    const at = buttons.indexOf(/** @type {HTMLElement} */ (doc.activeElement));
    const tab = event.key === "Tab";
    const step = tab ? (event.shiftKey ? -1 : 1) : at >= 0 && { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    const next = tab ? buttons[at + step] : buttons.at((at + step) % buttons.length);
    if (!next) return close();
    next.focus();
    event.preventDefault();
  };

  return {
    reposition,
    init() {
      const { signal } = control;
      if (unsubscribe) return false;
      policy ??= attempt(() => /** @type {any} */ (window).trustedTypes?.createPolicy("pullquote", { createHTML: String }));
      on(style(doc), signal, "load", reposition);
      on(doc.defaultView ?? doc, signal, "scroll resize", reposition);
      on(doc, signal, "keydown", key);
      on(doc, signal, "pointerdown", (event) => {
        touched = event.pointerType === "touch";
        clearTimeout(timer);
        // A finger elsewhere may only be scrolling; if it is a tap, the selection ends.
        if (!touched && !open?.popover.contains(event.target)) close();
      });
      unsubscribe = subscribe((selected) => {
        latest = null;
        if (!selected && open && touched) {
          // A tap can clear the selection before its click arrives.
          timer = setTimeout(close, 700);
        } else if (selected || !open?.popover.contains(doc.activeElement)) {
          close();
        }
        if (selected && (touch || !touched)) show(selected);
      }, options);
      return true;
    },
    destroy() {
      if (!unsubscribe || control.signal.aborted) return false;
      control.abort();
      unsubscribe();
      close();
      return true;
    },
  };
}

// A script tag of its own starts the popover; an import leaves that to the importer.
if (tag) {
  const { selector, sharers, shareUrl, touch } = tag.dataset;
  pullquote({ selector, shareUrl, sharers: sharers?.split(/[ ,]+/), touch: touch !== "false" }).init();
}
