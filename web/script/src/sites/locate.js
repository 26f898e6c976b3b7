// Says where an address leads now, from the site's own files alone.
/** @import { Destination } from "../types.js" */
/** @import { Index } from "./index.js" */
import { read } from "../marks/format.js";
import { readPage } from "../marks/page.js";
import { fragmentOf, namesNothing } from "../marks/shape.js";
import { decode, encode } from "../text.js";
import { pageOf } from "./addresses.js";
import { choose } from "./choice.js";
import { openIndex } from "./index.js";
import { NOT_FOUND_TITLES, isNotFoundPage } from "./prepared.js";

const DOWNLOAD = /\.(pdf|epub|docx?|xlsx?|pptx?|od[tsp]|rtf|csv|zip|tgz|tar\.\w+|ipynb)$/i;
/** A file that has not come by then counts as missing. */
const TIMEOUT_MILLIS = 10_000;

/** @typedef {Destination & {isLost?: boolean}} Located `isLost` if the ledger knows that the address went nowhere */
/** @typedef {{status: Destination["status"], address?: string, isLost?: boolean}} Answer */

/**
 * A file of the index. The first says which build the others are of, so no cache may keep it.
 * @param {string} name
 */
async function load(name) {
  const cache = name.includes("?") ? "default" : "no-cache";
  const response = await fetch(new URL("index/" + name, import.meta.url), {
    cache,
    signal: AbortSignal.timeout(TIMEOUT_MILLIS),
  });
  if (response.status >= 500) throw Error(`the index could not be fetched: ${response.status}`);
  const isPage = response.headers.get("content-type")?.includes("html");
  return response.ok && !isPage ? new Uint8Array(await response.arrayBuffer()) : undefined;
}

/**
 * A page, parsed in its own encoding, with nothing in it run or loaded. Only `XMLHttpRequest` does that.
 * @param {string} url
 * @returns {Promise<Document | undefined>}
 */
export function open(url) {
  const request = Object.assign(new XMLHttpRequest(), { responseType: "document", timeout: TIMEOUT_MILLIS });
  request.open("GET", url);
  request.send();
  return new Promise((resolve, reject) => {
    request.onloadend = () => {
      const { status, response } = request;
      // That a page did not come does not show that it is gone.
      if (!status || status >= 500) reject(Error(`${url} could not be fetched`));
      resolve(status === 200 && response?.body && !isNotFoundPage(response) ? response : undefined);
    };
  });
}

/** @typedef {(address: string) => Promise<Document | undefined>} Opener */

/**
 * A page's successor, or else the page. `Leads` in Java is the same, as it is for what follows.
 * @param {string} page
 * @param {Index | undefined} index
 * @param {Opener} pageAt
 */
async function homeOf(page, index, pageAt) {
  const successor = await index?.forwardOf(page);
  const ruled = successor === undefined ? index?.ruleFor(page) : undefined;
  if (ruled === undefined || (await pageAt(page))) return successor ?? page;
  return (await index?.forwardOf(ruled)) ?? ruled;
}

/**
 * Where a link to a page or a heading leads.
 * @param {string} page
 * @param {string} fragment
 * @param {Index | undefined} index
 * @param {Opener} pageAt
 * @returns {Promise<Answer>}
 */
async function followPlain(page, fragment, index, pageAt) {
  const home = await homeOf(page, index, pageAt);
  const [homePage] = home.split("#");
  const own = await index?.forwardOf(page, fragment);
  const forward = own === undefined && fragment ? await index?.forwardOf(homePage, fragment) : own;
  const address = forward ?? (fragment ? `${homePage}#${encode(decode(fragment))}` : home);
  const doc = await pageAt(address);
  if (!doc) return { status: "gone", isLost: (await index?.forwardOf(page)) === null };
  if (typeof forward === "string" || fragment === "top" || DOWNLOAD.test(homePage) || !namesNothing(doc, fragment))
    return { status: "exact", address };
  return { status: "gone", address: home === page ? undefined : home, isLost: forward === null };
}

/**
 * An empty document stands for a download that is there.
 * @param {string} url
 */
async function openDownload(url) {
  const { ok, headers } = await fetch(url, { method: "HEAD", signal: AbortSignal.timeout(TIMEOUT_MILLIS) });
  return ok && !headers.get("content-type")?.includes("html") ? new Document() : undefined;
}

/**
 * @param {string} url
 * @returns {Promise<Located>} it rejects if the site cannot be reached
 */
export async function whereIs(url) {
  const root = NOT_FOUND_TITLES ? new URL("..", import.meta.url) : new URL("/", location.href);
  const asked = new URL(url, location.href);
  if (asked.origin !== root.origin || !`${asked.pathname}/`.startsWith(root.pathname)) return { status: "gone" };
  const page = pageOf(asked.pathname.slice(root.pathname.length));
  const index = NOT_FOUND_TITLES && (await openIndex(load));

  /** Whatever the index says, this stays under the site's root. @param {string} address */
  function urlOf(address) {
    const target = new URL(root.href + address);
    if (!target.href.startsWith(root.href)) throw Error(`${address} is not on the site`);
    target.search = asked.search;
    return target.href;
  }
  /** @param {string} address */
  const pageAt = (address) => (DOWNLOAD.test(address.split("#")[0]) ? openDownload : open)(urlOf(address));
  /** @param {string} address */
  const wordsAt = (address) => pageAt(address).then((doc) => doc?.body && readPage(doc).words);

  const fragment = fragmentOf(asked.href);
  const directives = /:~:.*/s.exec(asked.hash)?.[0] ?? "";
  const mark = read(fragment);
  if (!mark) {
    const { address, ...answer } = await followPlain(page, fragment, index, pageAt);
    if (address === undefined) return answer;
    const separator = directives && !address.includes("#") ? "#" : "";
    return { ...answer, url: urlOf(address + separator + directives) };
  }
  const [home] = (await homeOf(page, index, pageAt)).split("#");
  const words = await wordsAt(home);
  const { status, page: chosen } = await choose(mark, { named: page, page: home, words }, index, wordsAt);
  const hasSuccessor = words && home !== page;
  return status !== "gone" || hasSuccessor ? { status, url: urlOf(`${chosen}#${fragment}${directives}`) } : { status };
}

/**
 * @param {string} url
 * @returns {Promise<Destination>}
 */
export async function locate(url) {
  const { status, url: now } = await whereIs(url);
  return now ? { status, url: now } : { status };
}
