// The script as it is served. A tag of its own starts the popover; an import leaves that to the importer.
import pullquote from "./index.js";
import { tag } from "./served-site.js";

export * from "./index.js";
export default pullquote;

if (tag) {
  const { selector, sharers, shareUrl, touch } = tag.dataset;
  pullquote({ selector, shareUrl, sharers: sharers?.split(/[ ,]+/), touch: touch !== "false" }).init();
}
