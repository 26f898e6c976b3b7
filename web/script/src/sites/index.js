// Asks a site's index. `Layout` in Java describes its files, and `IndexReader` reads them in the same way.
import { hashOf } from "../marks/words.js";
import { likeness, spellingsOf, stemOf } from "./addresses.js";

const VERSION = 1;
const PAGES_PER_FILE = 128;
/** Each key costs the reader one file. */
const MOST_KEYS = 20;
/** The pages whose addresses are looked up, and those of them that are opened. */
const SHORTLIST = 40;
const NOMINEES = 3;

/** @typedef {Record<"version" | "keyFiles" | "forwardFiles" | "originals", number>} Counts */
/** @typedef {Counts & {build: string, editions: string[]}} Layout */
/** @typedef {{page: string, votes: number, isRepeat: boolean, isAbroad: boolean}} Nominee */
/** @typedef {NonNullable<Awaited<ReturnType<typeof openIndex>>>} Index */

/**
 * The pages that a file of keys lists under one of them.
 * @param {Uint8Array} bytes
 * @param {number} wanted the key's quotient
 */
function pagesIn(bytes, wanted) {
  const numbers = [0];
  let shift = 0;
  for (const byte of bytes) {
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
  const { version, build, keyFiles, forwardFiles, originals, editions } = parsed(await load("index.json"));
  if (version !== VERSION) return;

  /** @type {Map<string, Promise<Uint8Array | undefined>>} */
  const files = new Map();
  /** @param {string} name */
  const file = (name) => files.get(name) ?? files.set(name, load(`${name}?${build}`)).get(name);

  /** @param {string} page */
  const editionOf = (page) => editions.find((folder) => page.startsWith(folder));

  /** @param {number[]} keys */
  async function votesFor(keys) {
    const listed = keys.slice(0, MOST_KEYS).map(async (key) => {
      const bytes = await file(`keys-${key % keyFiles}.bin`);
      return bytes ? pagesIn(bytes, Math.floor(key / keyFiles)) : [];
    });
    /** @type {Map<number, number>} */
    const votes = new Map();
    for (const page of (await Promise.all(listed)).flat()) votes.set(page, (votes.get(page) ?? 0) + 1);
    return [...votes].sort((one, other) => other[1] - one[1] || one[0] - other[0]);
  }

  return {
    /**
     * Where an address that is no more went: null if nowhere, and nothing if it is not known.
     * @param {string} page
     * @param {string} fragment with its `#`, or the empty string for the page itself
     * @returns {Promise<string | null | undefined>}
     */
    async forwardOf(page, fragment) {
      if (!forwardFiles) return;
      const number = (hashOf(stemOf(page)) >>> 8) % forwardFiles;
      const forwards = parsed(await file(`forwards-${number}.json`));
      const from = spellingsOf(page).find((spelling) => Object.hasOwn(forwards, spelling + fragment));
      return from === undefined ? undefined : forwards[from + fragment];
    },

    /**
     * The pages that may have a passage, the likeliest first.
     * @param {number[]} keys the most telling first
     * @param {string} from the page that the link names
     * @param {boolean} staysInEdition whether other editions than that page's are out of the question
     * @returns {Promise<Nominee[]>}
     */
    async nominees(keys, from, staysInEdition) {
      const ranked = await votesFor(keys);
      const shortlist = ranked.slice(0, SHORTLIST).filter(([, votes]) => 4 * votes >= ranked[0][1]);
      const nominees = shortlist.map(async ([number, votes]) => {
        const page = parsed(await file(`pages-${Math.floor(number / PAGES_PER_FILE)}.json`))[number] ?? from;
        return { page, votes, isRepeat: number >= originals, isAbroad: editionOf(page) !== editionOf(from) };
      });
      return (await Promise.all(nominees))
        .filter(({ page, isAbroad }) => page !== from && !(staysInEdition && isAbroad))
        .sort(
          (one, other) =>
            +one.isAbroad - +other.isAbroad ||
            other.votes - one.votes ||
            likeness(from, other.page) - likeness(from, one.page),
        )
        .slice(0, NOMINEES);
    },
  };
}
