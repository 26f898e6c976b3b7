// Lays the live DOM out as a SearchText, and notes where the engines differ.
import { OBJECT, isAbsent, isBlock, isInline, keepsLines, keepsSpaces } from "../boxes.js";
import { isText, renderedChildren } from "../dom.js";
import { ALL, BROWSERS, CHROMIUM, FIREFOX, OTHER_STYLES, WEBKIT } from "./engines.js";
import { LETTER_OR_DIGIT, fold } from "./folding.js";
import { STOP, SearchText, TIGHT_OBJECT, mark } from "./search-text.js";

export const HEADING = /^h[1-6]$/;
const WORDLESS_INPUT = /^(checkbox|radio|password|image|range|color|file)$/;
/** Objects that Chromium does not skip between a term and its context. */
const BARRIER = "select,object,[controls],[type=submit],[type=reset],input[type=button]";
const CHARACTER = /./gsu;
/** Visible ASCII and collapsing white space are taken a run at a time. */
const RUN = /[!-~]+|[ \n\t]+|./gsu;
/** One marker stands for all of a list's. @type {Record<string, string>} */
const MARKERS = { ol: "1.", ul: "•◦▪" };

/** @typedef {{closed?: boolean, gloss?: boolean, unboxed?: boolean}} Inherited */

/**
 * The words of `::before` or `::after`, with 1 for a counter.
 * @param {Element} element
 * @param {string} pseudoElement
 */
function generatedWords(element, pseudoElement) {
  const { content } = getComputedStyle(element, pseudoElement);
  if (content === "none") return "";
  return [...content.matchAll(/url\(".*?"\)|"((?:\\.|[^"])*)"|attr\((.*?)\)|(counter)/g)]
    .map(([, string, attribute, counter]) => string ?? (counter ? "1" : (element.getAttribute(attribute) ?? "")))
    .join("");
}

/**
 * @typedef {object} Layout
 * @property {SearchText} page
 * @property {Map<Node, number[]>} extents each text node's first index, and the one after its last
 * @property {[number, Element][]} landmarks the headings and the elements that have an id, each with its index
 * @property {Node[]} roots the document and its shadow roots
 */

/**
 * Lays a page out, with pauses, so that the work can be spread over time.
 * @param {Document} doc
 * @param {() => boolean} mustPause
 * @returns {Generator<void, Layout>}
 */
export function* layOut(doc, mustPause) {
  const page = new SearchText();
  /** @type {Layout} */
  const layout = { page, extents: new Map(), landmarks: [], roots: [doc] };
  let blockHasBoxedText = false;
  let afterGeneratedWord = -1;
  let afterGeneratedSpace = -1;

  const wall = () => mark(page.noJoin, ALL, page.length);

  /** @param {Node} node */
  function passOver(node) {
    if (!node.textContent) return;
    wall();
    if (/\S/.test(node.textContent)) mark(page.noSkip, OTHER_STYLES, page.length);
  }

  /** @param {string} words */
  function addPhantom(words) {
    if (words.trim()) page.phantoms.push([page.length, fold(words)]);
  }

  /**
   * Firefox joins generated letters to the word beside them.
   * @param {string} words
   */
  function addGenerated(words) {
    if (!words) return;
    if (LETTER_OR_DIGIT.test(words)) {
      addPhantom(words);
      if (LETTER_OR_DIGIT.test(words[0]) && !page.isGap(page.length - 1)) mark(page.noEdge, FIREFOX, page.length);
      afterGeneratedWord = LETTER_OR_DIGIT.test(words.slice(-1)) ? page.length : -1;
    }
    // Chromium collapses the page's own space into one that is generated.
    if (/. $/.test(words)) {
      afterGeneratedSpace = page.length;
      wall();
    }
  }

  /**
   * @param {Text} node
   * @param {CSSStyleDeclaration} style
   * @param {Inherited} inherited
   */
  function addText(node, style, { closed, gloss, unboxed }) {
    const { data } = node;
    if (page.folded.at(-1) === STOP && /^[ \n\t]*$/.test(data)) return;
    const first = page.length;
    const spaces = keepsSpaces(style);
    const lines = keepsLines(style);
    const uppercased = style.textTransform === "uppercase";
    const capitalized = style.textTransform === "capitalize";
    const wide = /[\u0100-\uffff]/.test(data);
    let shiftedFrom = Infinity;
    page.seams.add(first);
    for (const character of data.match(spaces || lines ? CHARACTER : RUN) ?? []) {
      const index = page.length;
      if (character[0] > " " && character[0] < "\x7f") {
        page.addAscii(character);
      } else if (character[0] <= " " && !(character === "\n" ? lines : spaces)) {
        if (page.spelled[index - 1]?.endsWith("\xa0")) page.spelled[index - 1] += " ";
        if (index !== afterGeneratedSpace) page.addGap(" ");
      } else {
        const capital = uppercased || (capitalized && !LETTER_OR_DIGIT.test(page.folded.at(-1) ?? ""));
        page.addUnusual(capital && character === "ı" ? "i" : character, wide);
        if (character === "\t" || (character === "\n" && !spaces))
          mark(page.noJoin, character === "\t" ? ALL : WEBKIT, page.length);
        // After a letter that is longer as a capital, as ß is, WebKit misplaces the rest of the node.
        if (uppercased && character.toUpperCase().length > character.length)
          shiftedFrom = Math.min(shiftedFrom, page.length);
      }
    }

    const last = page.length;
    if (first === last) return;
    layout.extents.set(node, [first, last]);
    if (first === afterGeneratedWord && LETTER_OR_DIGIT.test(data[0])) mark(page.noEdge, FIREFOX, first);
    if (closed) mark(page.noSkip, CHROMIUM, first, last);
    if (gloss) {
      for (const hazard of [page.noJoin, page.noSkip, page.noEdge]) mark(hazard, FIREFOX, first, last + 1);
      mark(page.noStart, FIREFOX, first, last);
    }
    mark(page.noSkip, WEBKIT, unboxed ? first : shiftedFrom, last);
    mark(page.noStart, WEBKIT, unboxed && !blockHasBoxedText ? first : shiftedFrom, last);
    blockHasBoxedText ||= !unboxed;
  }

  /** @param {Element} element */
  function addObject(element) {
    const field = /** @type {HTMLInputElement} */ (element);
    // Whoever follows the link gets the value that the page came with, and not what was typed here.
    if (!WORDLESS_INPUT.test(field.type)) addPhantom(field.defaultValue || field.placeholder || field.alt || "");
    if (element.matches(BARRIER)) mark(page.noSkip, BROWSERS, page.length);
  }

  /**
   * @param {Element} element
   * @param {Inherited} outer
   * @returns {Generator<void, void>}
   */
  function* addElement(element, outer) {
    if (mustPause()) yield;
    const style = getComputedStyle(element);
    const name = element.localName;
    if (
      isAbsent(element, style) ||
      element.hasAttribute("inert") ||
      (style.contentVisibility === "hidden" && !element.hasAttribute("hidden"))
    )
      return passOver(element);
    const object = OBJECT.test(name) || name === "svg";
    const block = isBlock(element, style);
    const addEdge = () => {
      if (block) {
        page.addGap(STOP);
        blockHasBoxedText = false;
      } else if (object || !isInline(style)) {
        page.addGap(TIGHT_OBJECT, "");
        wall();
      }
    };

    addEdge();
    if (element.id || HEADING.test(name)) layout.landmarks.push([page.length, element]);
    if (name === "br") {
      page.addGap(" ");
      wall();
    } else if (OBJECT.test(name)) {
      addObject(element);
    } else {
      // Whether a section is open here says nothing of how it comes.
      const closed = name !== "summary" && (outer.closed || name === "details" || element.hasAttribute("hidden"));
      const inherited = {
        closed,
        gloss: outer.gloss || name === "rt",
        unboxed: style.display === "contents" || (outer.unboxed && !block),
      };
      if (element.shadowRoot) layout.roots.push(element.shadowRoot);
      addPhantom(MARKERS[name] ?? "");
      addGenerated(generatedWords(element, "::before"));
      for (const child of renderedChildren(element)) {
        if (child.nodeType === Node.ELEMENT_NODE) yield* addElement(/** @type {Element} */ (child), inherited);
        else if (isText(child) && style.visibility === "visible") addText(child, style, inherited);
        else if (isText(child)) passOver(child);
      }
      addGenerated(generatedWords(element, "::after"));
    }
    addEdge();
  }

  yield* addElement(doc.body, {});
  page.text = page.folded.join("");
  return layout;
}
