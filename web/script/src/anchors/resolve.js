/** @import { Found, HighlightOptions, Options, Quote, Selector } from "../types.js" */
/** @import { PageWords } from "../marks/page.js" */
import { locateMark } from "../marks/follow.js";
import { sketch } from "../marks/format.js";
import { readPage } from "../marks/page.js";
import { wordsOf } from "../marks/words.js";
import { findExact } from "./find.js";
import { paintPassages } from "./paint.js";

/** A few at a time, to stay under the server's limit on selectors. */
const PASSAGES_AT_ONCE = 20;

/** @typedef {(passages: Selector[][]) => Promise<{results: Found[]}>} Asker */

/**
 * Finds a quote whose words have changed, as a link's mark is found.
 * @param {PageWords} page
 * @param {Partial<Quote>} quote
 * @returns {Found}
 */
function findEdited(page, { exact = "", prefix = "", suffix = "" }) {
  const mark = sketch(wordsOf(prefix + exact + suffix), prefix.length, prefix.length + exact.length);
  return mark ? locateMark({ ...mark, changed: true }, page).result : { status: "gone" };
}

/**
 * What the browser finds by itself.
 * @param {Document} doc
 * @param {Selector[][]} passages
 */
function findAll(doc, passages) {
  /** @type {PageWords | undefined} */
  let page;
  return passages.map((selectors) => {
    const quote = Object.assign({}, ...selectors);
    const found = findExact(doc, quote);
    if (found.status !== "gone") return found;
    page ??= readPage(doc);
    return findEdited(page, quote);
  });
}

/**
 * The server's answers where it has any, since it reads more kinds of selector.
 * @param {Document} doc
 * @param {Selector[][]} passages
 * @param {Found[]} own
 * @param {Asker} ask
 */
async function withServer(doc, passages, own, ask) {
  /** @type {Found[]} */
  const answers = [];
  try {
    for (let i = 0; i < passages.length; i += PASSAGES_AT_ONCE)
      answers.push(...(await ask(passages.slice(i, i + PASSAGES_AT_ONCE))).results);
  } catch (error) {
    console.warn(error);
  }
  return own.map((found, i) => {
    const answer = answers[i];
    if (answer?.exact)
      return {
        ...answer,
        range:
          findExact(doc, answer).range ?? findExact(doc, { ...answer, prefix: "", suffix: "" }).range ?? found.range,
      };
    // Text that a script added is only in the browser's copy.
    return answer?.status === "ambiguous" ? answer : found;
  });
}

/**
 * @param {Selector[][]} passages
 * @param {Options} options
 * @param {Asker} [ask]
 * @returns {Promise<Found[]>}
 */
export async function resolve(passages, { document: doc = document }, ask) {
  const own = findAll(doc, passages);
  return ask ? withServer(doc, passages, own, ask) : own;
}

/** The passages that each document was last asked to show. @type {WeakMap<Document, object>} */
const latest = new WeakMap();

/**
 * Paints what the browser finds at once, and again when the server has answered.
 * @param {Selector[][]} passages
 * @param {HighlightOptions} options
 * @param {Asker} [ask]
 */
export async function highlight(passages, options, ask) {
  const { document: doc = document } = options;
  const own = findAll(doc, passages);
  latest.set(doc, own);
  paintPassages(doc, own, options);
  if (!ask) return own;
  const results = await withServer(doc, passages, own, ask);
  if (latest.get(doc) === own) paintPassages(doc, results, options);
  return results;
}
