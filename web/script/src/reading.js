// The text that is shared. `Traits` and `ReadingText` in Java have the same rules.
import { OBJECT, isAbsent, isBlock, keepsLines, keepsSpaces } from "./boxes.js";
import { elementOf, isText, nodesIn, offsetsIn } from "./dom.js";

const PLAIN = "0123456789+-−=()";
/** @type {Record<string, string>} */
const SHIFTED = { sup: "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾", sub: "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎" };
const SHIFTABLE = /^[\d+−=()-]+$/;
const UNREAD = "rt,rtc,mjx-assistive-mml,.sr-only,.visually-hidden,.visuallyhidden,.screen-reader-text,.katex-mathml";
const LINE_NUMBER = ".ln,.lineno,.linenos,.linenumber,.line-number";
/** A line number or a prompt: a few characters, none of them a letter. */
const GUTTER = /^\s*[^\p{L}\s]{1,6}\s*$/u;
const CLIPPED = /rect\(([01]px,? ?){4}\)|inset\((50|100)%\)/;
const FAR_LEFT = -1000;
const EMOJI = /^(?=.*[\p{So}\u20e3])[^\p{L}\s]{1,16}$/u;
/** Stands for a space that the end of a line removes. */
const SOFT_SPACE = "\0";

/**
 * @param {Element} element
 * @param {CSSStyleDeclaration} style
 */
const isUnread = (element, style) =>
  element.matches(UNREAD) ||
  (/absolute|fixed/.test(style.position) &&
    (CLIPPED.test(style.clip + style.clipPath) || style.width === "1px" || parseFloat(style.left) <= FAR_LEFT)) ||
  (((style.userSelect ?? style.webkitUserSelect) === "none" || element.matches(LINE_NUMBER)) &&
    GUTTER.test(element.textContent));

/** @typedef {{style: CSSStyleDeclaration, block?: Element, silent?: boolean, shifted?: string}} Setting */

/**
 * @param {Range} range
 * @param {boolean} withUnread
 */
function read(range, withUnread) {
  /** @type {Map<Element, Setting>} */
  const settings = new Map();
  /** @type {(element: Element) => Setting} */
  const settingOf = (element) => {
    let setting = settings.get(element);
    if (!setting) {
      const parent = element.parentElement;
      const outer = parent ? settingOf(parent) : undefined;
      const style = getComputedStyle(element);
      const name = element.localName;
      setting = {
        style,
        block: isBlock(element, style) || name === "li" ? element : outer?.block,
        silent:
          outer?.silent ||
          OBJECT.test(parent?.localName ?? "") ||
          isAbsent(element, style) ||
          (!withUnread && isUnread(element, style)),
        shifted: SHIFTED[name] && SHIFTABLE.test(element.textContent) ? SHIFTED[name] : outer?.shifted,
      };
      settings.set(element, setting);
    }
    return setting;
  };

  let text = "";
  let lastBlock;
  for (const node of nodesIn(range)) {
    const element = elementOf(node);
    const { style, block, silent, shifted } = settingOf(element);
    if (silent || style.visibility !== "visible") continue;
    // What is left of a line at a block's edge ends there, but no empty line is made.
    if (block !== lastBlock && /[^\n\0]\0*$/.test(text.slice(text.lastIndexOf("\n") + 1))) text += "\n";
    lastBlock = block;
    if (node === element) {
      const description = element.getAttribute("alt") ?? "";
      if (element.localName === "br") text += "\n";
      else if (EMOJI.test(description)) text += description;
    } else if (isText(node) && !OBJECT.test(element.localName)) {
      let words = node.data.slice(...offsetsIn(node, range));
      if (shifted) words = [...words].map((character) => shifted[PLAIN.indexOf(character)]).join("");
      text += keepsSpaces(style) ? words : words.replace(keepsLines(style) ? /[ \t\r]+/g : /[ \t\r\n]+/g, SOFT_SPACE);
    }
  }
  return text
    .replace(/\0+/g, SOFT_SPACE)
    .replace(/\0?\n\0?/g, "\n")
    .replaceAll(SOFT_SPACE, " ")
    .trim();
}

/**
 * A range as a person would type it, with its line breaks.
 * @param {Range} range
 */
export const readingText = (range) => read(range, false) || read(range, true);
