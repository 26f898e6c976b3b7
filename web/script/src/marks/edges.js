// Where a passage that was found begins and ends. `Edges` in Java is the same.
/** @import { Mark } from "./format.js" */
/** @import { Words } from "./words.js" */
import { isBreak } from "./format.js";
import { SEAM } from "./words.js";

/** How many new words a sentence may have gained at one end. */
const GAINED = 10;

/**
 * Moves an edge outwards over what took the place of the passage's missing words, but never into another sentence.
 * @param {Words} words
 * @param {{edge: number, step: number, missing: number, room: number, atSentence: boolean}} side `room` is what the
 *   context leaves
 */
export function widened(words, { edge, step, missing, room, atSentence }) {
  const reach = Math.min(room, missing + GAINED);
  let toBreak = 0;
  while (toBreak <= reach && !isBreak(words, edge + step * toBreak)) toBreak++;
  return edge + step * (atSentence && toBreak <= reach ? toBreak : Math.min(reach, toBreak, missing));
}

/**
 * Moves an offset outwards over so many characters of punctuation, up to the next word.
 * @param {string} text
 * @param {{from: number, limit: number, count: number, overSpaces: boolean}} stretch
 */
function overPunctuation(text, { from, limit, count, overSpaces }) {
  const characters = limit < from ? [...text.slice(limit, from)].reverse() : [...text.slice(from, limit)];
  let reached = from;
  let at = from;
  for (let left = count, i = 0; left > 0 && i < characters.length; i++) {
    const character = characters[i];
    const isBlank = character <= " " || character === "\xa0";
    if (isBlank && character !== SEAM && !overSpaces) break;
    at += Math.sign(limit - from) * character.length;
    if (!isBlank) [reached, left] = [at, left - 1];
  }
  return reached;
}

/**
 * The stretch of the text that some words take up, with as much punctuation as was selected.
 * @param {Mark} mark
 * @param {Words} words
 * @param {{first: number, last: number}} place
 * @param {boolean} overSpaces
 */
export function stretchOf({ lead, trail }, { text, starts, ends }, { first, last }, overSpaces) {
  return {
    start: overPunctuation(text, { from: starts[first], limit: ends[first - 1] ?? 0, count: lead, overSpaces }),
    end: overPunctuation(text, { from: ends[last - 1], limit: starts[last] ?? text.length, count: trail, overSpaces }),
  };
}
