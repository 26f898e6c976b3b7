// The buttons of an offer. They are made once a reader has selected something.
/** @import { Channel, Options, Reply, Selected, Site } from "../types.js" */
/** @import { Offer } from "./offer.js" */
import { documentOf, languageAt, mainNodeOf } from "../dom.js";
import { escapeHtml, tidy } from "../text.js";
import { isChannel } from "./channel.js";
import { shareUrl } from "./template.js";

const DEFAULT_ICON = "M14 4h6v6M20 4l-9 9M18 14v6H4V6h6";

/** Java puts the site's channels in place of this name, so that no visit loads them early. @type {Partial<Site>} */
const CHANNELS = /** @type {any} */ (globalThis).PULLQUOTE_CHANNELS ?? {};

const ACTION = /^(copy|share)(?:-markdown)?:/;

/**
 * What a page states of itself, from the same elements that Java reads.
 * @param {Document} doc
 */
function statedBy(doc) {
  /** @type {(name: string) => string | null | undefined} */
  const contentOf = (name) =>
    doc.querySelector(`meta[name="${name}" i],meta[property="${name}" i]`)?.getAttribute("content");
  /** @type {(...names: string[]) => string} */
  const firstOf = (...names) => tidy(names.map(contentOf).find(Boolean) ?? "");
  return {
    author: firstOf("author", "citation_author"),
    date: firstOf("article:published_time", "citation_publication_date", "date").replace(
      /^(\d{4}-\d\d-\d\d)[T ].*/,
      "$1",
    ),
    site: firstOf("og:site_name"),
  };
}

/**
 * A link to a channel, or a button that copies or shares the text after the address's scheme.
 * @param {Channel} channel
 * @param {string} url
 * @param {string} link
 */
function buttonOf({ name, label = `Share via ${name}`, icon = DEFAULT_ICON }, url, link) {
  const [scheme, action] = ACTION.exec(url) ?? [];
  const tag = url && !scheme ? "a" : "button";
  let attributes = 'type="button"';
  if (scheme) {
    const text = decodeURIComponent(url.slice(scheme.length));
    // Without the link, the button stays the same from one selection to the next.
    attributes += ` data-${action}="${text === link ? "" : escapeHtml(text)}"`;
  } else if (url) {
    // A mail program needs no tab of its own.
    const target = url.startsWith("http") ? ' target="_blank" rel="noopener nofollow noreferrer"' : "";
    attributes = `href="${escapeHtml(url)}"${target}`;
  }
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
function channelsFor(site, { sharers: wanted = [] }) {
  const { sharers = CHANNELS.sharers ?? [], onRequest = CHANNELS.onRequest ?? [], served = [] } = site;
  const names = [...served, ...[...sharers, ...onRequest].map(({ name }) => name)];
  const unknown = wanted.filter((name) => typeof name === "string" && name && name !== "*" && !names.includes(name));
  if (unknown.length)
    console.warn(`Pullquote has no sharer ${unknown.join(", ")}; it has ${[...new Set(names)].join(", ")}`);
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
 * An offer with the script's own buttons, after any that the server made.
 * @param {Selected} selected
 * @param {Offer} offer
 * @param {Site} site
 * @param {Options} options
 * @returns {Reply}
 */
export function withButtons({ range, text, rawText }, { own, served, ...offer }, site, options) {
  const quote = {
    text,
    lines: text === tidy(rawText) ? rawText : text,
    title: documentOf(range).title,
    stated: statedBy(documentOf(range)),
    language: languageAt(mainNodeOf(range)),
  };
  // The server has the say on its own sharers, even by leaving one out.
  const channels = channelsFor(site, options).filter(({ name }) => !served || !site.served?.includes(name));
  const made = channels.map((channel) => {
    const { name, template, carriesQuote = true } = channel;
    const link = (!carriesQuote && own.permalink) || own.link;
    return { name, html: buttonOf(channel, template ? shareUrl(template, { ...quote, link }) : "", link) };
  });
  const kept = (served ?? []).filter(
    ({ name }) => !made.some((other) => other.name === name) && (!site.only || site.only.includes(name)),
  );
  return { ...offer, sharers: [...kept, ...made] };
}
