// The site as Java describes it, when it serves or writes the script. This takes the place of `site.js`.
/** @import { Site } from "./types.js" */

/** Java puts the site's description in place of this name. @type {Site} */
export const site = /** @type {any} */ (globalThis).PULLQUOTE_SITE;
if (site.served) site.endpoint = new URL(".", import.meta.url).href;
