// An address is a page's path from the site's root, perhaps with `#` and an id. `Addresses` in Java is the same.
import { hashOf } from "../marks/words.js";
import { decode, encode } from "../text.js";

/** The page of a path from the site's root, however that is escaped. @param {string} path */
export const pageOf = (path) =>
  encode(decode(path))
    .replaceAll("%2F", "/")
    .replace(/(^|\/)index\.html$/, "$1");

/** What `a`, `a/` and `a.html` have in common. @param {string} page */
export const stemOf = (page) => page.replace(/(\.html?|\/)$/, "");

/** The last part of the stem, which copies of a page in other versions and languages share. @param {string} page */
export const nameOf = (page) => stemOf(page).split("/").at(-1);

/** The pages that hosts serve for a path, the likeliest first. @param {string} page */
export const spellingsOf = (page) => (stemOf(page) === page ? [page, `${page}.html`, `${page}/`] : [page]);

/**
 * The parts that two pages' stems share, less half of those that only one has.
 * @param {string} one
 * @param {string} other
 */
export function likeness(one, other) {
  const [parts, others] = [one, other].map((page) => stemOf(page).split("/"));
  const shared = parts.filter((part) => others.includes(part)).length;
  return shared - (parts.length + others.length - 2 * shared) / 2;
}

/** @param {string} text */
const veiled = (text) => `!${[1, 2].map((salt) => (hashOf(salt + text) >>> 0).toString(36)).join("-")}`;

/**
 * An address as the index holds it, with hashes for its stem and its id. `Veils` in Java is the same.
 * @param {string} page
 * @param {string} [fragment] without its `#`
 */
export const veilOf = (page, fragment) =>
  veiled(stemOf(page)) + page.slice(stemOf(page).length) + (fragment ? `#${veiled(decode(decode(fragment)))}` : "");
