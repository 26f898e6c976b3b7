// What can be offered for a selection: first by the script alone, then with what the server adds.
/** @import { Channel, Options, Reply, Selected, Site } from "../types.js" */
/** @import { Survey } from "../links/survey.js" */
import { MAY_HAVE_SERVER } from "../build-flags.js";
import { documentOf } from "../dom.js";
import { locate } from "../links/link.js";
import { post } from "../server.js";
import { escapeHtml, tidy } from "../text.js";
import { isChannel } from "./channel.js";
import { permalinkOf } from "./permalink.js";
import { shareUrl } from "./template.js";

const DEFAULT_ICON = "M14 4h6v6M20 4l-9 9M18 14v6H4V6h6";

/**
 * A link to a channel; without an address, a button that the script acts for.
 * @param {Channel} channel
 * @param {string | undefined} url
 */
function buttonOf({ name, label = `Share via ${name}`, icon = DEFAULT_ICON }, url) {
  const tag = url ? "a" : "button";
  // A mail program needs no tab of its own.
  const target = url?.startsWith("http") ? ' target="_blank" rel="noopener nofollow noreferrer"' : "";
  const attributes = url ? `href="${escapeHtml(url)}"${target}` : 'type="button"';
  const title = escapeHtml(label);
  const picture = `<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${escapeHtml(icon)}"/></svg>`;
  return `<${tag} ${attributes} aria-label="${title}" title="${title}">${picture}</${tag}>`;
}

/**
 * The site's channels and those that the options ask for. One that is given with a known name changes only what it
 * sets.
 * @param {Site} site
 * @param {Options} options
 */
function channelsFor({ sharers, onRequest = [] }, { sharers: wanted = [] }) {
  const given = wanted.filter(isChannel);
  const unchanged = [...sharers, ...onRequest.filter(({ name }) => wanted.includes(name))].filter(
    ({ name }) => !given.some((channel) => channel.name === name),
  );
  const changed = given.flatMap((channel) => {
    const known = [...sharers, ...onRequest].find(({ name }) => name === channel.name);
    return known || channel.template ? { ...known, ...channel } : [];
  });
  return [...unchanged, ...changed];
}

/**
 * The offer that needs no server.
 * @param {Selected} selected
 * @param {Site} site
 * @param {Options} options
 * @param {Survey} [survey]
 * @returns {Reply & {direct: string}}
 */
export function ownOffer(selected, site, options, survey) {
  const { range, text, rawText } = selected;
  const located = locate(range, site, options, survey);
  const { url, precision, engines } = located.link;
  const permalink = MAY_HAVE_SERVER ? permalinkOf(selected, site, located) : null;
  const link = (site.permalinks === "always" && permalink) || url;
  const quote = {
    text,
    lines: text === tidy(rawText) ? rawText : text,
    title: documentOf(range).title,
    language: documentOf(range).documentElement.lang,
  };

  const sharers = channelsFor(site, options).map((channel) => {
    const { name, template, carriesQuote = true } = channel;
    return {
      name,
      html: buttonOf(channel, template && shareUrl(template, { ...quote, link: (!carriesQuote && permalink) || link })),
    };
  });
  return { text, link, direct: url, precision, engines, permalink, verified: true, sharers };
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
  text: options.transformer && text,
});

/**
 * An offer with the server's text and buttons; null if the server finds nothing to share.
 * @param {Selected} selected
 * @param {Site} site
 * @param {Options} options
 * @param {ReturnType<typeof ownOffer>} own
 * @returns {Promise<typeof own | null>}
 */
export async function fullOffer(selected, site, options, own) {
  /** @type {Reply} */
  const reply = await post(site, "share", documentOf(selected.range), fieldsOf(selected, options, own));
  // The server has the say on its own sharers, even by leaving one out.
  const others = own.sharers.filter(({ name }) => !site.served?.includes(name));
  const served = reply.sharers.filter(
    ({ name }) => !others.some((other) => other.name === name) && (!site.only || site.only.includes(name)),
  );
  return reply.link ? { ...own, ...reply, precision: own.precision, sharers: [...served, ...others] } : null;
}
