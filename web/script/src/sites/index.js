// Asks a site's index. `Layout` in Java describes its files, and `IndexReader` reads them in the same way.
import { hashOf } from "../marks/words.js";
import { likeness, spellingsOf, stemOf, veilOf } from "./addresses.js";

const VERSION = 2;
const PAGES_PER_FILE = 128;
/** Each key costs the reader one file. */
const MOST_KEYS = 20;
/** The pages whose addresses are looked up, and those of them that are opened. */
const SHORTLIST = 40;
const NOMINEES = 3;

/** @typedef {Record<"version" | "keyFiles" | "forwardFiles", number>} Counts */
/** @typedef {Counts & {build: string, editions: string[][], wildcards: string[][]}} Layout */
/** @typedef {{page: string, lead: number, isRepeat: boolean}} Nominee `lead`: its keys less those of the home */
/** @typedef {NonNullable<Awaited<ReturnType<typeof openIndex>>>} Index */

/**
 * The pages that a file of keys lists under one of them.
 * @param {Uint8Array | undefined} bytes
 * @param {number} wanted the key's quotient
 */
function pagesIn(bytes, wanted) {
  const numbers = [0];
  let shift = 0;
  for (const byte of bytes ?? []) {
    numbers[numbers.length - 1] |= (byte & 0x7f) << shift;
    shift += 7;
    if (byte < 0x80) {
      numbers.push(0);
      shift = 0;
    }
  }
  const pages = [];
  for (let at = 0, quotient = 0; at + 1 < numbers.length; at += 2) {
    quotient += numbers[at];
    if (quotient === wanted) pages.push(numbers[at + 1]);
  }
  return pages;
}

/**
 * Nothing if the site has no index that this script can read.
 * @param {(name: string) => Promise<Uint8Array | undefined>} load gets a file of the index
 */
export async function openIndex(load) {
  /** @param {Uint8Array | undefined} bytes */
  const parsed = (bytes) => (bytes ? JSON.parse(new TextDecoder().decode(bytes)) : {});
  /** @type {Layout} */
  const { version, build, keyFiles, forwardFiles, editions, wildcards } = parsed(await load("index.json"));
  if (version !== VERSION) return;

  /** @type {Map<string, Promise<Uint8Array | undefined>>} */
  const files = new Map();
  /** @param {string} name */
  const file = (name) => files.get(name) ?? files.set(name, load(`${name}?${build}`)).get(name);

  /** Whether two pages are in different editions of the same thing. @type {(...pages: string[]) => boolean} */
  const areApart = (...pages) =>
    editions.some((family) => {
      const [one, other] = pages.map((page) => family.findIndex((folder) => page.startsWith(folder)));
      return one >= 0 && other >= 0 && one !== other;
    });

  /** @param {number[]} keys */
  async function votesFor(keys) {
    const listed = keys.slice(0, MOST_KEYS).map(async (key) => {
      const [settled, recent] = await Promise.all([key % keyFiles, "recent"].map((name) => file(`keys-${name}.bin`)));
      return [...pagesIn(settled, Math.floor(key / keyFiles)), ...pagesIn(recent, key)];
    });
    /** @type {Map<number, number>} */
    const votes = new Map();
    for (const page of (await Promise.all(listed)).flat()) votes.set(page, (votes.get(page) ?? 0) + 1);
    return [...votes].sort((one, other) => other[1] - one[1] || one[0] - other[0]);
  }

  /** @type {(page: string, fragment: string, suffix: string) => Promise<any>} */
  async function entryOf(page, fragment, suffix) {
    const number = (hashOf(stemOf(veilOf(page))) >>> 8) % forwardFiles;
    const forwards = parsed(await file(`forwards-${number}.json`));
    const entries = spellingsOf(page).map((spelling) => forwards[veilOf(spelling, fragment) + suffix]);
    return entries.find((entry) => entry || entry === "") ?? entries.find((entry) => entry === null);
  }

  return {
    /**
     * Where an address that is no more went: null if nowhere, and nothing if it is not known.
     * @param {string} page
     * @returns {Promise<string | null | undefined>}
     */
    forwardOf: (page, fragment = "") => entryOf(page, fragment, ""),

    /** Where the owner's rule for many pages sends one. @param {string} page */
    ruleFor(page) {
      const [from = "", to] = wildcards.find(([start]) => page.startsWith(start)) ?? [];
      return to?.replace(":splat", () => page.slice(from.length));
    },

    /**
     * The pages that may have a passage, the likeliest first. None is in another edition, or has had the words all
     * along.
     * @param {number[]} keys the most telling first
     * @param {string} named the page that the link names
     * @param {string} home that page or its successor
     * @returns {Promise<Nominee[]>}
     */
    async nominees(keys, named, home) {
      const [ranked, ...copies] = await Promise.all([votesFor(keys), entryOf(named, "", "*"), entryOf(home, "", "*")]);
      const listed = ranked
        .slice(0, SHORTLIST)
        .filter(([, votes]) => 8 * votes >= ranked[0][1])
        .map(async ([number, votes]) => {
          const entry = parsed(await file(`pages-${Math.floor(number / PAGES_PER_FILE)}.json`))[number] ?? home;
          return { page: entry.replace("*", ""), votes, isRepeat: entry[0] === "*" };
        });
      const shortlist = (await Promise.all(listed)).filter(
        ({ page }) => !areApart(home, page) && !copies.flat().includes(page),
      );
      const own = shortlist.find(({ page }) => page === home)?.votes ?? 0;
      return shortlist
        .filter(({ page, votes }) => page !== home && 4 * votes >= shortlist[0].votes)
        .map(({ page, votes, isRepeat }) => ({ page, lead: votes - own, isRepeat }))
        .sort((one, other) => other.lead - one.lead || likeness(home, other.page) - likeness(home, one.page))
        .slice(0, NOMINEES);
    },
  };
}
