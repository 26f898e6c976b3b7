// The site as the npm package knows it. The served script has `served-site.js` in this file's place.
/** @import { Site } from "./types.js" */
import defaults from "./generated/defaults.js";

/** @type {Site} */
export const site = { .../** @type {any} */ (defaults), heal: true };
