// Shows the reader what became of a link's passage.
/** @import { Arrival, Options } from "../types.js" */
/** @import { Visit } from "./watch.js" */
import { listen } from "../dom.js";
import { focusOn } from "../focus.js";
import { isShown } from "../marks/follow.js";
import { showNotice } from "./notice.js";
import { paint } from "./paint.js";
import { reveal } from "./reveal.js";
import { holdInView, isInView } from "./scrolling.js";

export class Presenter {
  #doc;
  #options;
  #visit;
  #hasMoved;
  /** @type {Arrival | undefined} */
  #told;
  #toldText = "";
  /** False if the site has cancelled the event, and does all of this itself. */
  #isOurs = true;
  #painted = new AbortController();
  #noticed = new AbortController();

  /**
   * @param {Document} doc
   * @param {Options} options
   * @param {Visit} visit
   * @param {boolean} hasMoved whether another page has forwarded the reader
   */
  constructor(doc, options, visit, hasMoved) {
    this.#doc = doc;
    this.#options = options;
    this.#visit = visit;
    this.#hasMoved = hasMoved;
    visit.signal.addEventListener("abort", () => {
      this.#painted.abort();
      this.#noticed.abort();
    });
  }

  /** Whether the passage that was told of is still on the page, as it is unless that was rendered anew. */
  stands() {
    return !!this.#told?.range && `${this.#told.range}` === this.#toldText;
  }

  /** Whether it is there, but nothing that was opened for it shows it. */
  isHidden() {
    const start = this.#told?.range?.startContainer;
    return !!start && this.#isOurs && this.stands() && !this.#visit.hasScrolled && !isShown(start);
  }

  /**
   * @param {Arrival} result
   * @param {Range} [stood] where a passage that is gone was
   */
  tell(result, stood) {
    const { range, status } = result;
    const isNews = status !== this.#told?.status;
    this.#told = result;
    this.#toldText = `${range}`;
    this.#painted.abort();
    this.#painted = new AbortController();
    if (isNews) {
      this.#noticed.abort();
      this.#noticed = new AbortController();
      this.#isOurs = this.#doc.dispatchEvent(new CustomEvent("pullquote:arrive", { detail: result, cancelable: true }));
    }
    // Among twins, the browser's own directive may know better.
    if (!this.#isOurs || status === "ambiguous") return;
    if (range) paint(this.#doc, range, this.#painted.signal);
    if (isNews) this.#announce(status, range);
    const place = range ?? stood;
    if (place && !this.#visit.hasScrolled) this.#leadTo(place);
  }

  /**
   * @param {"exact" | "changed" | "gone"} status
   * @param {Range} [range]
   */
  #announce(status, range) {
    /** @type {("moved" | "changed" | "gone")[]} */
    const news = range && this.#hasMoved ? ["moved"] : [];
    if (status !== "exact") news.push(status);
    const { hasScrolled, isReturn } = this.#visit;
    const isOutOfSight = range && hasScrolled && !isReturn && !isInView(range);
    const onShow = isOutOfSight ? () => this.#leadTo(this.#told?.range ?? range) : undefined;
    if (!news.length && !onShow) return;
    const content = { news, about: range, onShow };
    showNotice(this.#doc, content, this.#options, this.#noticed.signal).catch(console.warn);
  }

  /** Once the reader is there, whatever they do ends our hold on the page. @param {Range} range */
  #leadTo(range) {
    const { signal } = this.#painted;
    let hasActed = false;
    listen(this.#doc, signal, ["wheel", "touchmove", "keydown", "pointerdown"], () => (hasActed = true));
    reveal(range);
    holdInView(
      range,
      () => signal.aborted || hasActed,
      () => focusOn(range.startContainer),
    );
  }
}
