// What can be offered for a selection: first by the script alone, then with what the server adds.
/** @import { Options, Reply, Selected, Site } from "../types.js" */
/** @import { Layout } from "../links/layout.js" */
import { MAY_HAVE_SERVER } from "../build-flags.js";
import { documentOf, languageAt, mainNodeOf } from "../dom.js";
import { linkFor } from "../links/link.js";
import { post } from "../server.js";
import { permalinkOf } from "./permalink.js";

/**
 * A reply but for its buttons.
 * @typedef {Omit<Reply, "sharers"> & OfferExtras} Offer
 */
/**
 * @typedef {object} OfferExtras
 * @property {string} direct the link that is no permalink
 * @property {{link: string, permalink: string | null}} own what the script's own buttons link to
 * @property {Reply["sharers"]} [served] the server's buttons, if it was asked
 */

/**
 * The offer that needs no server.
 * @param {Selected} selected
 * @param {Site} site
 * @param {Options} options
 * @param {Layout} [survey]
 * @returns {Offer}
 */
export function ownOffer(selected, site, options, survey) {
  const located = linkFor(selected.range, site, options, survey);
  const { url, precision, engines } = located.link;
  const permalink = MAY_HAVE_SERVER ? permalinkOf(selected, site, located) : null;
  const link = (site.permalinks === "always" && permalink) || url;
  const own = { link, permalink };
  return { ...own, own, text: selected.text, direct: url, precision, engines, verified: true };
}

/**
 * What the server is told of a selection.
 * @param {Selected} selected
 * @param {Options} options
 * @param {{direct: string}} own
 */
export const fieldsOf = ({ range, selectors, text, rawText }, options, own) => ({
  selectors,
  link: own.direct,
  rendered: rawText,
  title: documentOf(range).title,
  language: languageAt(mainNodeOf(range)),
  text: options.transformer && text,
});

/**
 * An offer with the server's text and buttons; null if the server finds nothing to share.
 * @param {Selected} selected
 * @param {Site} site
 * @param {Options} options
 * @param {Offer} own
 * @returns {Promise<Offer | null>}
 */
export async function fullOffer(selected, site, options, own) {
  /** @type {Reply} */
  const reply = await post(site, "share", documentOf(selected.range), fieldsOf(selected, options, own));
  return reply.link ? { ...own, ...reply, precision: own.precision, served: reply.sharers } : null;
}
