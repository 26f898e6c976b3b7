// Stands before the script of a generator's redirect page, which would drop the link's fragment.
import { handOver } from "./forward.js";

const { to = "", keeps } = /** @type {HTMLScriptElement} */ (document.currentScript).dataset;
const target = new URL(to, document.baseURI);
// Chromium keeps a text directive in the entry of the navigation, so that goes along too.
target.hash = /#.+/.exec(performance.getEntriesByType("navigation")[0]?.name)?.[0] || location.hash || target.hash;
handOver("redirected", target.href);
if (keeps === undefined && /^https?:/.test(target.protocol)) {
  window.stop();
  location.replace(target);
}
