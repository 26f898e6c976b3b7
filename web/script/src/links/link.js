/** @import { Link, LinkOptions, Site } from "../types.js" */
import { attempt, documentOf } from "../dom.js";
import { encode } from "../text.js";
import { generate } from "./generator.js";
import { layOut } from "./layout.js";

const DIRECTIVES = ":~:";

/**
 * The address to link to: the one given outright, else the page's without what tracks its reader.
 * @param {Document} doc
 * @param {Site} site
 * @param {string | undefined} shareUrl
 */
function addressOf(doc, site, shareUrl) {
  const given = site.referenceUrl ?? shareUrl;
  if (given) return new URL(given, doc.baseURI);
  const url = new URL(doc.URL);
  url.username = url.password = "";
  /** @param {string} parameter */
  const tracks = (parameter) => site.tracking.some((name) => (name.endsWith("*") ? parameter.startsWith(name.slice(0, -1)) : parameter.split("=")[0] === name));
  url.search = url.search.slice(1).split("&").filter((parameter) => !tracks(parameter)).join("&");
  // The server knows its public origin, where this page may have come by another name.
  return site.origin && site.endpoint?.startsWith(`${url.origin}/`) ? new URL(site.origin + url.href.slice(url.origin.length)) : url;
}

/**
 * The link for a range, and the layout that it was made from. Nothing is kept, so no link is ever stale.
 * @param {Range} range
 * @param {Site} site
 * @param {LinkOptions} options
 */
export function locate(range, site, { shareUrl }) {
  const doc = documentOf(range);
  const layout = layOut(range);
  const address = addressOf(doc, site, shareUrl);
  const [base] = address.href.split("#");
  const [own] = address.hash.slice(1).split(DIRECTIVES);
  // A fragment that names no element may be an application's route, which must stay.
  const isRoute = !!own && !doc.getElementById(own) && !attempt(() => doc.getElementById(decodeURIComponent(own)));
  const made = layout.start >= 0 && generate(layout.page, layout.start, layout.end);
  /** @type {Link} */
  const link = made
    ? { url: `${base}#${own}${DIRECTIVES}${made.directive}`, precision: "passage", engines: made.engines }
    : layout.start >= 0 && layout.id && !isRoute
      ? { url: `${base}#${encode(layout.id)}`, precision: "element", engines: [] }
      : { url: own ? `${base}#${own}` : base, precision: "page", engines: [] };
  return { link, layout, isRoute };
}
