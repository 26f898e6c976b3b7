// Keeps looking for a mark's passage on a page that may still be rendering.
/** @import { Mark } from "../marks/format.js" */
import { isToPage } from "../changes.js";
import { headingOver, locateMark } from "../marks/follow.js";
import { readPage } from "../marks/page.js";

/** A page that keeps changing is searched for no more than this share of the time. */
const DUTY = 0.1;
/** Shadow trees change unobserved, so a miss is looked into this often in any case. */
const RETRY_MILLIS = 400;
/** A clock or a counter changes fewer words than this. */
const NEW_TEXT_WORDS = 10;

/** A page with fewer words than this may be only the shell of an application. */
const WHOLE_WORDS = 60;
const BUSY = "[aria-busy=true], [role=progressbar]:not([aria-valuenow]), progress:not([value])";

export class Lookout {
  /** @type {ReturnType<typeof locateMark>} */
  found = { result: { status: "gone" } };
  /** When the page last gained or lost text, or the search last gave another answer. */
  changedAt = performance.now();
  #doc;
  #mark;
  #isStale = true;
  #restUntil = 0;
  #wordCount = 0;
  #answer = "";

  /**
   * @param {Document} doc
   * @param {Mark} mark
   * @param {AbortSignal} signal
   */
  constructor(doc, mark, signal) {
    this.#doc = doc;
    this.#mark = mark;
    const observer = new MutationObserver((changes) => {
      this.#isStale ||= changes.some(isToPage);
    });
    observer.observe(doc, { subtree: true, childList: true, characterData: true });
    signal.addEventListener("abort", () => observer.disconnect());
  }

  /** @returns {"loading" | "whole" | undefined} */
  progress() {
    const doc = this.#doc;
    const isBusy = [...doc.querySelectorAll(BUSY)].some((element) => element.getClientRects().length);
    if (isBusy || doc.readyState === "loading" || !this.#wordCount) return "loading";
    return doc.readyState === "complete" && this.#wordCount >= WHOLE_WORDS ? "whole" : undefined;
  }

  /**
   * Searches again, if the page may have changed and the last search has been rested from.
   * @param {boolean} isUntold whether the reader is still waiting
   */
  look(isUntold) {
    const now = performance.now();
    if (this.#doc.readyState === "loading") this.changedAt = now;
    const isDue = this.#isStale || (isUntold && now > this.#restUntil + RETRY_MILLIS);
    if (!isDue || now < this.#restUntil || !this.#doc.body) return;
    this.#isStale = false;
    const page = readPage(this.#doc);
    this.found = locateMark(this.#mark, page);
    const { status, range } = this.found.result;
    if (status === "gone") this.found.stood ??= headingOver(this.#mark, page);
    this.#restUntil = now + (performance.now() - now) / DUTY;

    // A clock may be inside the passage too.
    const answer = `${status} ${range}`.replace(/\d/g, "");
    const wordCount = page.words.starts.length;
    if (answer !== this.#answer || Math.abs(wordCount - this.#wordCount) >= NEW_TEXT_WORDS) this.changedAt = now;
    this.#answer = answer;
    this.#wordCount = wordCount;
  }
}
