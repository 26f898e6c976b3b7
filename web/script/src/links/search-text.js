import { BROWSERS, FIREFOX } from "./engines.js";
import { fold } from "./folding.js";

/** A block edge. */
export const STOP = "\x01";
/** An object or an inline block with no white space beside it, where only Chromium sees the edge of a word. */
export const TIGHT_OBJECT = "\x03";

/**
 * Marks the engines in which something fails, from one index up to another.
 * @param {number[]} hazard
 * @param {number} engines
 * @param {number} from
 */
export function mark(hazard, engines, from, to = from + 1) {
  for (let at = from; engines && at < to; at++) hazard[at] |= engines;
}

/**
 * A page as browsers' text searches see it: rendered text only, folded, with one character for each gap.
 * All indexes are into that text.
 */
export class SearchText {
  /** @type {string[]} */
  folded = [];
  /** What a term writes for each index; nothing where one character was folded to several. @type {string[]} */
  spelled = [];
  /** All of `folded`, once it is complete. */
  text = "";

  // For each index, the engines in which:
  /** a term cannot run on from the character before; @type {number[]} */
  noJoin = [];
  /** context is not next to its term, if this lies between them or at either's near edge; @type {number[]} */
  noSkip = [];
  /** a term cannot start; @type {number[]} */
  noStart = [];
  /** no word starts or ends, whatever the characters suggest. @type {number[]} */
  noEdge = [];

  /** Where another text node starts. @type {Set<number>} */
  seams = new Set();
  /**
   * Words that only some engines search, each with its index: fields, markers, generated content.
   * @type {[number, string][]}
   */
  phantoms = [];

  get length() {
    return this.folded.length;
  }

  /**
   * White space, or something that is not text, as all is outside the page.
   * @param {number} index
   */
  isGap(index) {
    return !(this.folded[index] > " ");
  }

  /**
   * @param {number} index
   * @param {number} engines
   */
  joins(index, engines) {
    return (
      this.folded[index - 1] > TIGHT_OBJECT && this.folded[index] > TIGHT_OBJECT && !(this.noJoin[index] & engines)
    );
  }

  /**
   * The nearest edge of text from an edge on, forwards (1) or backwards (-1).
   * @param {number} from
   * @param {number} step
   */
  skipGap(from, step) {
    const ahead = step < 0 ? -1 : 0;
    let at = from;
    while (this.folded[at + ahead] <= " ") at += step;
    return at;
  }

  /**
   * A range in the page's own spelling.
   * @param {number} start
   * @param {number} end
   */
  spell(start, end) {
    return this.spelled.slice(start, end).join("");
  }

  /**
   * @param {string} folded
   * @param {string} spelled
   */
  add(folded, spelled) {
    for (let i = 0; i < folded.length; i++) {
      this.folded.push(folded[i]);
      this.spelled.push(i ? "" : spelled);
    }
  }

  /** @param {string} run */
  addAscii(run) {
    const folded = run.toLowerCase();
    for (let i = 0; i < run.length; i++) {
      this.folded.push(folded[i]);
      this.spelled.push(run[i]);
    }
  }

  /**
   * Gaps that meet become the strongest: a block edge, then white space, then an object.
   * @param {string} gap
   * @param {string} spelled
   */
  addGap(gap, spelled = " ") {
    const last = this.length - 1;
    if (!this.isGap(last)) {
      this.add(gap, spelled);
    } else if (last >= 0 && (gap === STOP || (gap === " " && this.folded[last] === TIGHT_OBJECT))) {
      this.folded[last] = gap;
    }
  }

  /**
   * Adds a character beyond ASCII, or white space that does not collapse.
   * @param {string} character
   * @param {boolean} inWideNode whether its node has more than Latin-1, where Firefox skips no no-break space
   */
  addUnusual(character, inWideNode) {
    const folded = fold(character);
    const index = this.length;
    const last = index - 1;
    if (!folded || (folded === " " && this.folded[last] === " ")) {
      this.spelled[last] += character;
    } else {
      this.add(folded, character);
    }
    if (character === "\u202f") {
      mark(this.noSkip, BROWSERS, this.length - 1);
      mark(this.noEdge, BROWSERS, this.length - 1, this.length + 1);
    } else if (/\p{Cf}/u.test(character)) {
      // It belongs to the word before it, but a match stops short of it.
      mark(this.noSkip, BROWSERS, index);
      if (character !== "\u200b" && !this.isGap(last)) mark(this.noEdge, BROWSERS, index);
    } else if (folded === " " && character > " " && (inWideNode || character !== "\xa0")) {
      mark(this.noSkip, FIREFOX, this.length - 1);
    }
  }
}
