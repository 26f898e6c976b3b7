// The keys under which the index lists a page. `Keys` in Java says what they are, and is the same.
/** @import { Mark } from "../marks/format.js" */
import { passageOf } from "../marks/format.js";
import { BASE } from "../marks/words.js";

const SYMBOLS = 4;
const WINDOW = 3;

/** Each so many items in a row. @type {(items: number[], length: number) => number[][]} */
const runsOf = (items, length) => items.slice(length - 1).map((_, first) => items.slice(first, first + length));

/** @param {number[]} symbols */
function keysIn(symbols) {
  const keys = runsOf(symbols, SYMBOLS).map((run) => run.reduce((key, symbol) => key * BASE + symbol));
  return runsOf(keys, WINDOW).map((run) => Math.min(...run));
}

/** Those of a mark's passage, and then those that take in its neighbours. @param {Mark} mark */
export const keysOf = (mark) => [...new Set([...keysIn(passageOf(mark)), ...keysIn(mark.symbols)])];
