/** @import { Options, Site } from "./types.js" */
import { MAY_HAVE_SERVER } from "./build-flags.js";
import { site as builtIn } from "./site.js";

/** Browsers refuse a larger body that may outlive the page. */
const LONGEST_KEPT_ALIVE = 9000;
/** A server that has not answered by then counts as down. */
const TIMEOUT_MILLIS = 10_000;

/** @type {Map<string, {site: Site, ready: Promise<unknown>}>} */
const endpoints = new Map();

/**
 * @param {URL} url
 * @param {RequestInit} [request]
 */
async function ask(url, request) {
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MILLIS), ...request });
  if (!response.ok) throw Error(await response.text(), { cause: response.status });
  return response.status === 204 || response.json();
}

/**
 * What is known of the site, which grows until `ready`. A script that its servlet did not serve asks once what that
 * adds.
 * @param {Pick<Options, "endpoint">} options
 */
export function connect({ endpoint = builtIn.endpoint }) {
  if (!MAY_HAVE_SERVER || !endpoint || (builtIn.served && endpoint === builtIn.endpoint))
    return { site: builtIn, ready: Promise.resolve() };
  let known = endpoints.get(endpoint);
  if (!known) {
    const site = { ...builtIn, endpoint: new URL(endpoint.replace(/\/?$/, "/"), document.baseURI).href };
    const ready = ask(new URL("site.json", site.endpoint)).then(
      // Sharers that were chosen when the script was written stay.
      (told) => Object.assign(site, told, builtIn.only && { sharers: site.sharers }),
      console.warn,
    );
    known = { site, ready };
    endpoints.set(endpoint, known);
  }
  return known;
}

/**
 * @param {Site} site
 * @param {string} route
 * @param {Document} doc
 * @param {object} fields
 */
export function post(site, route, { location }, fields) {
  const body = JSON.stringify({ path: location.pathname + location.search, ...fields });
  return ask(new URL(route, site.endpoint), {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    keepalive: body.length < LONGEST_KEPT_ALIVE,
    body,
  });
}
