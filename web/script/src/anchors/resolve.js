/** @import { Found, HighlightOptions, Options, Selector } from "../types.js" */
import { findExact } from "./find.js";
import { USUAL_NAME, createLayer, findIn } from "./layer.js";

export { createLayer };

/** A few at a time, to stay under the server's limit on selectors. */
const PASSAGES_AT_ONCE = 20;

/** @typedef {(passages: Selector[][]) => Promise<{results: Found[]}>} Asker */

/**
 * What the browser finds by itself.
 * @param {Document} doc
 * @param {Selector[][]} passages
 */
const findAll = (doc, passages) => passages.map((selectors) => findIn(doc, selectors));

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

/** The calls of `highlight` that still show something in each document. @type {WeakMap<Document, Set<Call>>} */
const calls = new WeakMap();

/** @typedef {{layer: ReturnType<typeof createLayer<number>>, nameOf(index: number): string}} Call */

/**
 * Takes away what earlier calls have painted under some names; with no names, everything.
 * @param {Set<Call>} earlier
 * @param {string[]} names
 */
function erase(earlier, names) {
  for (const call of earlier) {
    for (const { id } of call.layer.list()) if (!names.length || names.includes(call.nameOf(id))) call.layer.remove(id);
    if (call.layer.list().length) continue;
    call.layer.destroy();
    earlier.delete(call);
  }
}

/**
 * Paints what the browser finds at once, and again when the server has answered.
 * @param {Selector[][]} passages
 * @param {HighlightOptions} options
 * @param {Asker} [ask]
 */
export async function highlight(passages, { document: doc = document, names = [], onClick }, ask) {
  /** @param {number} index */
  const nameOf = (index) => names[index] || USUAL_NAME;
  const earlier = calls.get(doc) ?? new Set();
  erase(earlier, passages.length ? passages.map((_, i) => nameOf(i)) : names);
  const layer = createLayer({ document: doc, onClick });
  calls.set(doc, earlier.add({ layer, nameOf }));
  const own = passages.map((selectors, i) => layer.add(i, selectors, nameOf(i)));
  if (!ask) return own;
  const results = await withServer(doc, passages, own, ask);
  for (const { id } of layer.list()) layer.put(id, { selectors: passages[id], name: nameOf(id), found: results[id] });
  return results;
}
