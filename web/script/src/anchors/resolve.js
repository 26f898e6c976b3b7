/** @import { Found, Options, Selector } from "../types.js" */
import { MAY_HAVE_SERVER } from "../build-flags.js";
import { connect, post } from "../server.js";
import { addStyles } from "../site.js";
import { findExact } from "./find.js";

/** A few at a time, to stay under the server's limit on selectors. */
const PASSAGES_AT_ONCE = 20;

/**
 * Finds stored passages, each a list of selectors. Only a server finds those whose words have changed.
 * @param {Selector[][]} passages
 * @param {Options} options
 * @returns {Promise<Found[]>}
 */
export async function resolve(passages, options = {}) {
  const doc = options.document ?? document;
  const { site } = connect(options);
  /** @type {Found[]} */
  const answers = [];
  try {
    for (let i = 0; MAY_HAVE_SERVER && site.endpoint && i < passages.length; i += PASSAGES_AT_ONCE) {
      answers.push(...(await post(site, "resolve", doc, { passages: passages.slice(i, i + PASSAGES_AT_ONCE) })).results);
    }
  } catch (error) {
    console.warn(error);
  }
  return passages.map((selectors, i) => {
    const answer = answers[i];
    if (answer?.exact) return { ...answer, range: findExact(doc, answer).range ?? findExact(doc, { ...answer, prefix: "", suffix: "" }).range };
    // Text that a script added is only in the browser's copy.
    return answer?.status === "ambiguous" ? answer : findExact(doc, Object.assign({}, ...selectors));
  });
}

/**
 * Resolves and highlights stored passages, in place of earlier ones.
 * @param {Selector[][]} passages
 * @param {Options} options
 */
export async function highlight(passages, options = {}) {
  const doc = options.document ?? document;
  const results = await resolve(passages, options);
  addStyles(doc);
  doc.defaultView?.CSS.highlights?.set("pullquote", new Highlight(...results.flatMap(({ range }) => range ?? [])));
  return results;
}
