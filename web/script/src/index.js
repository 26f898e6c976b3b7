/** @import { Link, LinkOptions, Options, Reply, Selected } from "./types.js" */
import { MAY_HAVE_SERVER } from "./build-flags.js";
import { locate } from "./links/link.js";
import { connect } from "./server.js";
import { fullOffer, ownOffer } from "./sharing/offer.js";

export { describe } from "./anchors/describe.js";
export { highlight, resolve } from "./anchors/resolve.js";
export { pullquote as default } from "./popover/popover.js";
export { subscribe } from "./selection.js";

/**
 * The most precise link that lands on a range. It needs no server.
 * @param {Range} range
 * @param {LinkOptions} options
 * @returns {Link}
 */
export const link = (range, options = {}) => locate(range, connect({}).site, options).link;

/**
 * The link and the buttons for a selection. The server is asked only if it has something to add.
 * @param {Selected} selected
 * @param {Options} options
 * @returns {Promise<Reply>}
 */
export async function share(selected, options = {}) {
  const { site, ready } = connect(options);
  await ready;
  const own = ownOffer(selected, site, options);
  if (!MAY_HAVE_SERVER || !site.offers) return own;
  try {
    return (await fullOffer(selected, site, options, own)) ?? { link: "", sharers: [] };
  } catch (error) {
    console.warn(error);
    return own;
  }
}
