/** @import { Arrival, Destination, Found, HighlightOptions, Layer, LayerOptions, Link } from "./types.js" */
/** @import { LinkOptions, Options, Popover, Reply, Selected, Selector } from "./types.js" */
import { MAY_HAVE_SERVER } from "./build-flags.js";

import { linkFor } from "./links/link.js";
import { startPopover } from "./popover/popover.js";
import { connect, post } from "./server.js";
import { fullOffer, ownOffer } from "./sharing/offer.js";

export { describe } from "./anchors/describe.js";
export { subscribe } from "./selection.js";

/**
 * Makes a popover, which starts with `init()`.
 * @param {Options} options
 * @returns {Popover}
 */
export default (options = {}) => startPopover(options, false);

/**
 * Where a link's mark leads on this page, which is left as it is.
 * @param {string | URL} url
 * @param {Pick<Options, "document">} options
 * @returns {Promise<Arrival>}
 */
export const follow = async (url, options = {}) =>
  (await import("./arrival/arrive.js")).follow(options.document ?? document, `${url}`);

/**
 * Where an address on this site leads now. It changes nothing.
 * @param {string | URL} url
 * @returns {Promise<Destination>}
 */
export const locate = async (url) => (await import("./arrival/arrive.js")).locate(`${url}`);

/**
 * What asks the servlet for stored passages, if there is one.
 * @param {Options} options
 */
function askerFor(options) {
  const { site } = connect(options);
  /** @param {Selector[][]} passages */
  const ask = (passages) => post(site, "resolve", options.document ?? document, { passages });
  return MAY_HAVE_SERVER && site.endpoint ? ask : undefined;
}

/**
 * Finds stored passages, each a list of selectors.
 * @param {Selector[][]} passages
 * @param {Options} options
 * @returns {Promise<Found[]>}
 */
export const resolve = async (passages, options = {}) =>
  (await import("./anchors/resolve.js")).resolve(passages, options, askerFor(options));

/**
 * Resolves and highlights stored passages, in place of earlier ones of the same names.
 * @param {Selector[][]} passages
 * @param {HighlightOptions} options
 * @returns {Promise<Found[]>}
 */
export const highlight = async (passages, options = {}) =>
  (await import("./anchors/resolve.js")).highlight(passages, options, askerFor(options));

/**
 * Starts a layer of highlights, which are added and removed by their ids.
 * @template Id
 * @param {LayerOptions<Id>} options
 * @returns {Promise<Layer<Id>>}
 */
export const layer = async (options = {}) => (await import("./anchors/resolve.js")).createLayer(options);

/**
 * The most precise link that lands on a range. It needs no server.
 * @param {Range} range
 * @param {LinkOptions} options
 * @returns {Link}
 */
export const link = (range, options = {}) => linkFor(range, connect({}).site, options).link;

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
  const asked =
    MAY_HAVE_SERVER &&
    site.offers &&
    fullOffer(selected, site, options, own).catch((error) => (console.warn(error), own));
  const offer = asked ? await asked : own;
  return offer
    ? (await import("./popover/view.js")).replyFor(selected, offer, site, options)
    : { link: "", sharers: [] };
}
