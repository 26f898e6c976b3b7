// Lengths are the viewport's pixels, as `getBoundingClientRect` gives them, whatever zoom the page's styles add.
import { ancestorsOf, documentOf, isText, nodesIn, offsetsIn } from "../dom.js";
import { coveredTo, fixtureAt } from "../headers.js";

const SCREEN_MARGIN = 8;
const GAP = 10;
const ARROW_INSET = 14;
/** Kept free for Copy's message, so that it moves no button. */
const MESSAGE_ROOM = 20;
/** A selection's handles reach this far beyond its words. */
const HANDLES = 28;

/** @typedef {{top: number, bottom: number, left: number, right: number}} Box */

/** @type {(value: number, low: number, high: number) => number} */
const clamp = (value, low, high) => Math.max(low, Math.min(value, high));

/** @type {(one: Box, other: Box) => Box} */
const intersection = (one, other) => ({
  top: Math.max(one.top, other.top),
  bottom: Math.min(one.bottom, other.bottom),
  left: Math.max(one.left, other.left),
  right: Math.min(one.right, other.right),
});

/**
 * What the reader sees of the page, and by how much they have pinched it.
 * @param {Document} doc
 */
function screenOf({ defaultView }) {
  const view = defaultView ?? window;
  const {
    offsetLeft: left = 0,
    offsetTop: top = 0,
    width = view.innerWidth,
    height = view.innerHeight,
    scale = 1,
  } = view.visualViewport ?? {};
  return { left, top, right: left + width, bottom: top + height, scale };
}

/**
 * Whether an element is what a fixed one inside it is placed in, and so can clip that.
 * @param {CSSStyleDeclaration} style
 */
const holdsFixed = ({ transform, translate, scale, rotate, perspective, filter, contain, willChange }) =>
  [transform, translate, scale, rotate, perspective, filter].some((value) => value && value !== "none") ||
  /paint|layout|strict|content|transform/.test(contain + willChange);

/**
 * The elements that can cut a range off. What is positioned escapes those that it is not placed in, and a modal escapes
 * all.
 * @param {Range} range
 */
function clippersOf(range) {
  const { body, documentElement } = documentOf(range);
  const clippers = [];
  let position = "static";
  for (const element of ancestorsOf(range.commonAncestorContainer)) {
    const style = getComputedStyle(element);
    const isEscaped = position === "fixed" || (position === "absolute" && style.position === "static");
    if (element === body || element === documentElement || (isEscaped && !holdsFixed(style))) continue;
    if (style.overflow !== "visible" && !/^(inline|contents)$/.test(style.display)) clippers.push(element);
    if (element.matches(":is(:modal, :popover-open)")) break;
    position = style.position;
  }
  return clippers;
}

/**
 * The boxes of a range's words that are in sight, line by line.
 * @param {Range} range
 * @param {Box} screen
 */
function wordBoxes(range, screen) {
  const clip = clippersOf(range).reduce((box, element) => intersection(box, element.getBoundingClientRect()), screen);
  const part = new Range();
  return [...nodesIn(range)]
    .filter(isText)
    .flatMap((node) => {
      const [start, end] = offsetsIn(node, range);
      part.setStart(node, start);
      part.setEnd(node, end);
      return node.data.slice(start, end).trim() ? [...part.getClientRects()] : [];
    })
    .map((box) => intersection(box, clip))
    .filter(({ top, bottom, left, right }) => top < bottom && left < right);
}

/**
 * Narrows a list that wraps, so that no button is alone on its row.
 * @param {HTMLElement} list
 */
function balanceRows({ style, children }) {
  style.maxWidth = "";
  const items = /** @type {HTMLElement[]} */ ([...children]);
  const rows = new Set(items.map(({ offsetTop }) => offsetTop)).size;
  if (rows > 1)
    style.maxWidth = `${Math.ceil(items.length / rows) * Math.max(...items.map(({ offsetWidth }) => offsetWidth))}px`;
}

/**
 * Puts the popover at its origin, as wide as fits, and as large as a pinch would otherwise have made it small.
 * @param {HTMLElement} popover
 * @param {ReturnType<typeof screenOf>} screen
 */
function measure(popover, screen) {
  const { style } = popover;
  Object.assign(style, { left: "0", top: "0", scale: "" });
  const zoom = popover.getBoundingClientRect().width / popover.offsetWidth || 1;
  const ownZoom = Math.abs(zoom - 1) < 0.01 ? 1 : zoom;
  const scale = 1 / screen.scale / (popover.dataset.pullquote === "docked" ? ownZoom : 1);
  style.maxWidth = `${(screen.right - screen.left - (2 * SCREEN_MARGIN) / screen.scale) / scale / ownZoom}px`;
  balanceRows(/** @type {HTMLElement} */ (popover.firstElementChild));
  style.scale = scale === 1 ? "" : `${scale}`;
  const { left, top, width, height } = popover.getBoundingClientRect();
  /** @type {(x: number, y: number) => void} */
  const moveTo = (x, y) =>
    void Object.assign(style, { left: `${(x - left) / ownZoom}px`, top: `${(y - top) / ownZoom}px` });
  return { width, height, moveTo, unit: scale * ownZoom };
}

/**
 * Centres the popover over the first line of a range that is in sight, or under the last.
 * @param {HTMLElement} popover
 * @param {Range} range
 * @returns {boolean} whether any of it is in sight
 */
export function float(popover, range) {
  const screen = screenOf(popover.ownerDocument);
  const boxes = wordBoxes(range, screen).filter(
    ({ top, bottom, left, right }) => !fixtureAt(range, (left + right) / 2, (top + bottom) / 2),
  );
  if (!boxes.length) return false;
  // What reaches below words that are in sight is behind them, as a cover picture is.
  const header = coveredTo(range, screen.bottom);
  if (boxes.every(({ bottom }) => header < bottom)) screen.top = Math.max(screen.top, header);
  const { width, height, moveTo, unit } = measure(popover, screen);
  const bare = height - /** @type {HTMLElement} */ (popover.lastElementChild).offsetHeight * unit;
  const highest = boxes.reduce((best, box) => (box.bottom <= best.top ? box : best));
  const lowest = boxes.reduce((best, box) => (box.top >= best.bottom ? box : best));
  const isBelow = highest.top - screen.top < bare + MESSAGE_ROOM * unit + GAP + SCREEN_MARGIN;
  const { top, bottom } = isBelow ? lowest : highest;
  const line = boxes.filter((box) => box.top < (top + bottom) / 2 && (top + bottom) / 2 < box.bottom);
  const centre = (Math.min(...line.map(({ left }) => left)) + Math.max(...line.map(({ right }) => right))) / 2;
  // Between table cells, or in text of both directions, the centre of a line may not be selected.
  const [middle] = line
    .map(({ left, right }) => clamp(centre, left, right))
    .sort((one, other) => Math.abs(one - centre) - Math.abs(other - centre));

  const x = clamp(middle - width / 2, screen.left + SCREEN_MARGIN, screen.right - width - SCREEN_MARGIN);
  popover.dataset.pullquote = isBelow ? "below" : "above";
  moveTo(x, isBelow ? Math.min(bottom + GAP, screen.bottom - height - SCREEN_MARGIN) : top - height - GAP);
  popover.style.setProperty(
    "--pullquote-arrow",
    `${clamp((middle - x) / unit, ARROW_INSET, width / unit - ARROW_INSET)}px`,
  );
  return true;
}

/**
 * Docks the popover at the bottom of the screen, or wherever else it covers no selected word.
 * @param {HTMLElement} popover
 * @param {Range} range
 */
export function dock(popover, range) {
  const screen = screenOf(popover.ownerDocument);
  const boxes = wordBoxes(range, screen);
  const { width, height, moveTo, unit } = measure(popover, screen);
  const lowest = screen.bottom - height - SCREEN_MARGIN * unit;
  const highest = screen.top + SCREEN_MARGIN * unit;
  const usual = Math.max(highest, screen.bottom - height - parseFloat(getComputedStyle(popover).marginBottom) * unit);
  /** @param {number} y */
  const isClear = (y) =>
    boxes.every(({ top, bottom }) => bottom + HANDLES * unit <= y || top - HANDLES * unit >= y + height);
  const under = Math.max(...boxes.map(({ bottom }) => bottom)) + HANDLES * unit;
  const over = Math.min(...boxes.map(({ top }) => top)) - HANDLES * unit - height;
  // Where there is room only without the handles' margin, the words still matter more.
  const edges = [lowest, highest].filter((y) => boxes.every(({ top, bottom }) => bottom <= y || top >= y + height));
  const y =
    [usual, highest, lowest, under, over].find((each) => each >= highest && each <= lowest && isClear(each)) ??
    edges[0] ??
    usual;
  popover.toggleAttribute("data-pullquote-high", y === highest);
  moveTo((screen.left + screen.right - width) / 2, y);
}
