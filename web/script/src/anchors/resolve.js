/** @import { Found, HighlightOptions, Options, Selector } from "../types.js" */
import { find, findExact } from "./find.js";
import { paintPassages } from "./paint.js";

/** A few at a time, to stay under the server's limit on selectors. */
const PASSAGES_AT_ONCE = 20;

/** @typedef {(passages: Selector[][]) => Promise<{results: Found[]}>} Asker */

/**
 * What the browser finds by itself.
 * @param {Document} doc
 * @param {Selector[][]} passages
 */
const findAll = (doc, passages) => passages.map((selectors) => find(doc, Object.assign({}, ...selectors)));

/**
 * The server's answers where the browser bears them out. The server reads more kinds of selector, but its copy of the
 * page may be old, or lack what a script has added.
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
    if (!answer?.exact) return answer?.status === "ambiguous" && !found.range ? answer : found;
    const quote = Object.assign({}, ...passages[i]);
    // The browser has looked for these very words already.
    if (answer.status === "exact" && quote.exact) return found.status === "exact" ? { ...answer, ...found } : found;
    const seen = findExact(doc, answer);
    return seen.status === "exact" && found.status !== "exact" ? { ...answer, range: seen.range } : found;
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
