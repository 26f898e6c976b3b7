// A body's text without its white space, in which stored quotes are looked for.
/** @import { PageWords } from "../marks/page.js" */
import { countBelow } from "../marks/words.js";
import { withoutSpaces } from "../text.js";

class Letters {
  text = "";
  /** @type {Text[]} */
  #nodes = [];
  /** Where each node starts among the letters, and among the code points of the body's text. @type {number[]} */
  #starts = [];
  /** @type {number[]} */
  #positions = [];

  /** @param {Document} doc */
  constructor(doc) {
    const walker = doc.createTreeWalker(doc.body, NodeFilter.SHOW_TEXT);
    for (let position = 0; walker.nextNode();) {
      const node = /** @type {Text} */ (walker.currentNode);
      this.#nodes.push(node);
      this.#starts.push(this.text.length);
      this.#positions.push(position);
      this.text += withoutSpaces(node.data);
      position += node.data.replace(/[\ud800-\udbff]/g, "").length;
    }
  }

  /** The letters before a position in code points. @param {number} position */
  before(position) {
    const index = countBelow(this.#positions, position + 1) - 1;
    if (index < 0) return 0;
    const passed = [...this.#nodes[index].data].slice(0, position - this.#positions[index]);
    return this.#starts[index] + withoutSpaces(passed.join("")).length;
  }

  /**
   * @param {number} start
   * @param {number} end
   */
  rangeOf(start, end) {
    const range = new Range();
    range.setStart(...this.#pointAt(start));
    const [node, offset] = this.#pointAt(end - 1);
    range.setEnd(node, offset + 1);
    return range;
  }

  /** @type {(letter: number) => [Text, number]} */
  #pointAt(letter) {
    const index = countBelow(this.#starts, letter + 1) - 1;
    const node = this.#nodes[index];
    let left = letter - this.#starts[index];
    for (const { index: at, 0: word } of node.data.matchAll(/\S+/g)) {
      if (left < word.length) return [node, at + left];
      left -= word.length;
    }
    return [node, node.length];
  }
}

/** @type {WeakMap<PageWords, Letters>} */
const known = new WeakMap();

/**
 * They are kept for as long as the page's words are.
 * @param {Document} doc
 * @param {PageWords} page
 */
export function lettersOf(doc, page) {
  const letters = known.get(page) ?? new Letters(doc);
  known.set(page, letters);
  return letters;
}
