// Grows pins, word by word, until they are safe in some engines. Each step gives nothing if none is.
// The Java class `Growth` takes the same steps, and explains substance, rivals and phantoms with an example.
/** @import { SearchText } from "./search-text.js" */
/** @import { Pin, Term } from "./terms.js" */
import { BROWSERS, FIREFOX } from "./engines.js";
import { LETTER_OR_DIGIT } from "./folding.js";
import { firstRival, fitsAt, foldedOf, isCommon, isInPhantom } from "./rivals.js";
import { SEAM_COST, encodedLengthOf, indexes, isUsed, riskOf, substanceOf, sum, withNextWord } from "./terms.js";
import { isEdge } from "./word-breaks.js";

/** @typedef {"prefix" | "suffix"} Side */

/** @type {Side[]} */
const SIDES = ["prefix", "suffix"];
const LONGEST_TERM = 300;
/** Context in another block may be something that other styles hide, and is edited apart. */
const OTHER_BLOCK_COST = 30;
/** Context without a word, or a common prefix, is taken only where nothing else will do. */
const POOR_CONTEXT_COST = 100;

/** @type {(term?: Term) => number} */
const lengthOf = (term) => (term ? term.end - term.start : 0);

/** Least when the core has grown rather than the context, and the context evenly. @param {Pin} pin */
const imbalanceOf = ({ prefix, core, suffix }) => 2 * Math.max(lengthOf(prefix), lengthOf(suffix)) - lengthOf(core);

/**
 * The first of the items with the least measure.
 * @template T
 * @param {(T | undefined)[]} items
 * @param {(item: T) => number} measure
 * @returns {T | undefined}
 */
export const least = (items, measure) =>
  /** @type {T[]} */ (items.filter(Boolean)).sort((one, other) => measure(one) - measure(other))[0];

/**
 * @param {SearchText} page
 * @param {number} engines
 */
export function growthFor(page, engines) {
  /** @type {(pin: Pin, measure: (page: SearchText, term: Term) => number) => number} */
  const total = ({ prefix, core, suffix }, measure) =>
    sum([prefix, core, suffix].filter(isUsed).map((term) => measure(page, term)));

  /** @param {Term} context */
  const isPoor = (context) =>
    !LETTER_OR_DIGIT.test(foldedOf(page, context)) || (context.step < 0 && isCommon(page, context));

  /** @param {Term} context */
  const misleadsFirefox = (context) => engines & FIREFOX && context.step < 0 && isInPhantom(page, context, 0);

  /** @type {(context: Term, left: number, right: number) => number} */
  const contextRisk = (context, left, right) =>
    (indexes(left, right + 1).every((at) => page.joins(at, engines)) ? 0 : OTHER_BLOCK_COST) +
    (isPoor(context) ? POOR_CONTEXT_COST : 0);

  /** @param {Pin} pin */
  function risk(pin) {
    const { prefix, core, suffix } = pin;
    return (
      total(pin, riskOf) +
      (isUsed(prefix) ? contextRisk(prefix, prefix.end, core.start) : 0) +
      (isUsed(suffix) ? contextRisk(suffix, core.end, suffix.start) : 0)
    );
  }

  /** @param {Pin} pin */
  const cost = (pin) => risk(pin) + total(pin, encodedLengthOf);

  /** @param {Term} term */
  function longer(term) {
    const next = withNextWord(page, engines, term);
    return lengthOf(next) > LONGEST_TERM ? undefined : next;
  }

  /**
   * With one more word on a side, or as many as good context takes. The core grows where there is no context.
   * @param {Pin} pin
   * @param {Side} side
   * @returns {Pin | undefined}
   */
  function grown(pin, side) {
    const context = pin[side];
    let term = longer(context ?? pin.core);
    while (context && term && (isPoor(term) || misleadsFirefox(term))) {
      const next = longer(term);
      if (!next && !misleadsFirefox(term)) break;
      term = next;
    }
    return term && { ...pin, [context ? side : "core"]: term };
  }

  /** @type {(pin: Pin, wanted: number, riskPerWord: number) => Pin} */
  function filled(pin, wanted, riskPerWord) {
    if (total(pin, substanceOf) >= wanted) return pin;
    const best = least(
      SIDES.map((side) => grown(pin, side)).filter((next) => next && risk(next) <= risk(pin) + riskPerWord),
      imbalanceOf,
    );
    return best ? filled(best, wanted, riskPerWord) : pin;
  }

  /**
   * The first place that fits from an index on, and if it can be, the only one.
   * @type {(pin: Pin, from: number) => Pin | undefined}
   */
  function singledOut(pin, from) {
    const shift = firstRival(page, pin, from);
    if (!shift) return pin;
    const apart = SIDES.map((side) => {
      let next = grown(pin, side);
      while (next && fitsAt(page, next, shift)) next = grown(next, side);
      return next;
    });
    const best = least(apart, cost);
    // A later rival is not worth a risk, unless an engine that misses the passage would take it.
    if (!best || (shift > 0 && (engines & BROWSERS) === BROWSERS && risk(best) > risk(pin)))
      return shift > 0 ? pin : undefined;
    return singledOut(best, from);
  }

  /**
   * A prefix is vetted as it grows. This does the same for a core that is looked for first.
   * @type {(pin: Pin, from: number) => Pin | undefined}
   */
  function withSafeFirstTerm(pin, from) {
    const inPhantom = isInPhantom(page, pin.core, from);
    if (isUsed(pin.prefix) || !(inPhantom || (pin.prefix && isCommon(page, pin.core)))) return pin;
    const next = (!pin.suffix && grown(pin, "suffix")) || grown(pin, "prefix");
    if (next && (inPhantom || !isUsed(next.prefix) || !isCommon(page, next.prefix)))
      return withSafeFirstTerm(next, from);
    if (!inPhantom) return pin;
    // With a suffix, only Firefox is misled, and it finds nothing.
    if (pin.suffix && !(engines & FIREFOX)) return isUsed(pin.suffix) ? pin : grown(pin, "suffix");
  }

  /**
   * Makes a pin land.
   * @param {Pin} seed
   * @param {number} substance how much its terms should say, so that they can be found again after an edit
   * @param {number} from where a browser starts to look for it
   * @param {number} limit how far the core may grow if it must, and not just to say enough
   */
  function complete(seed, substance, from, limit = seed.core.limit) {
    let pin = !seed.prefix || isEdge(page, seed.core.start, engines) ? seed : grown(seed, "prefix");
    if (pin?.suffix && !isEdge(page, pin.core.end, engines)) pin = grown(pin, "suffix");
    if (!pin) return;
    // A word or two alone would soon match elsewhere, so up to two thirds may run into another node.
    pin = filled(filled(pin, substance, 0), Math.floor((substance * 2) / 3), SEAM_COST);
    pin = singledOut({ ...pin, core: { ...pin.core, limit } }, from);
    return pin && withSafeFirstTerm(pin, from);
  }

  return { complete, cost };
}
