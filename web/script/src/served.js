// The script as it is served. A tag of its own starts the popover; an import leaves that to the importer.
import { attempt } from "./dom.js";
import pullquote from "./index.js";
import { startPopover } from "./popover/popover.js";
import { site } from "./served-site.js";

export * from "./index.js";
export default pullquote;

/** @param {HTMLScriptElement} tag */
function start({ dataset }) {
  const { selector, sharers, shareUrl, touch, heal, richCopy, messages } = dataset;
  // Whatever else the page does with the script makes the same links.
  if (heal !== undefined) Object.assign(site, { heal: heal !== "false", follows: "" });
  const options = {
    selector,
    shareUrl,
    sharers: sharers?.split(/[ ,]+/),
    touch: touch !== "false",
    richCopy: richCopy !== undefined && richCopy !== "false",
    messages: messages && attempt(() => JSON.parse(messages)),
  };
  startPopover(options, true).init();
}

const modules = [...(globalThis.document?.scripts ?? [])].filter(({ type, src }) => type === "module" && src);
const own = modules.find(({ src }) => src === import.meta.url);
/**
 * After a redirect the address is not the tag's. Importing a tag's address again fetches nothing, and shows whose it
 * is. Other scripts' tags are tried only once they have run, so that none runs out of its turn.
 */
function findTag() {
  for (const tag of modules.filter(({ src }) => /pullquote/i.test(src) || performance.getEntriesByName(src).length)) {
    import(tag.src).then((module) => module.default === pullquote && start(tag), console.warn);
  }
}

if (own) {
  start(own);
} else if (modules.length) {
  const [visit] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  if (visit?.domContentLoadedEventStart === 0) document.addEventListener("DOMContentLoaded", findTag, { once: true });
  else findTag();
}
