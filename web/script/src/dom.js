/** @param {Node} node */
export const elementOf = (node) =>
  /** @type {Element} */ (node.nodeType === Node.ELEMENT_NODE ? node : (node.parentElement ?? hostOf(node)));

/** The element whose shadow tree a node is in. @param {Node} node */
export const hostOf = (node) => /** @type {Partial<ShadowRoot>} */ (node.getRootNode()).host;

/**
 * A node's element and those around it as they are rendered, through slots and shadow roots, innermost first.
 * @param {Node} node
 */
export function ancestorsOf(node) {
  const found = [];
  /** @type {Element | undefined} */
  let at = (isText(node) && node.assignedSlot) || elementOf(node);
  for (; at; at = at.assignedSlot ?? at.parentElement ?? hostOf(at)) found.push(at);
  return found;
}

/**
 * The language that a node's text is in, as the page states it; else the empty string.
 * @param {Node} node
 */
export const languageAt = (node) =>
  ancestorsOf(node)
    .find((element) => element.getAttribute("lang"))
    ?.getAttribute("lang") ?? "";

/**
 * The children as they are rendered, through shadow roots and slots.
 * @param {Element} element
 * @returns {Iterable<Node>}
 */
export function renderedChildren(element) {
  const assigned = /** @type {HTMLSlotElement} */ (element).assignedNodes?.();
  return assigned?.length ? assigned : (element.shadowRoot ?? element).childNodes;
}

/** @param {Range} range */
export const documentOf = (range) =>
  range.startContainer.ownerDocument ?? /** @type {Document} */ (range.startContainer);

/**
 * @param {Node} node
 * @returns {node is Text}
 */
export const isText = (node) => node.nodeType === Node.TEXT_NODE;

/**
 * Listens, before the page's own listeners do, until the signal aborts.
 * @param {EventTarget} target
 * @param {AbortSignal} signal
 * @param {string[]} types
 * @param {(event: any) => void} listener
 */
export function listen(target, signal, types, listener) {
  for (const type of types) target.addEventListener(type, listener, { signal, capture: true });
}

/**
 * The nodes that start inside a range, and a text node that the range starts in.
 * @param {Range} range
 */
export function* nodesIn(range) {
  const { startContainer, startOffset } = range;
  const walker = documentOf(range).createTreeWalker(range.commonAncestorContainer);
  walker.currentNode = startContainer.childNodes[startOffset] ?? startContainer;
  for (let node = /** @type {Node | null} */ (walker.currentNode); node; node = walker.nextNode()) {
    const side = range.comparePoint(node, 0);
    if (side > 0) return;
    if (side === 0 || (node === startContainer && isText(node))) yield node;
  }
}

/**
 * The offsets of a text node that a range covers.
 * @param {Text} node
 * @param {Range} range
 */
export const offsetsIn = (node, range) => [
  node === range.startContainer ? range.startOffset : 0,
  node === range.endContainer ? range.endOffset : node.length,
];

/**
 * Runs a site's callback, whose failure must not stop the rest.
 * @template T
 * @param {() => T} work
 */
export function attempt(work) {
  try {
    return work();
  } catch (error) {
    console.error(error);
  }
}

/**
 * The text node that has most of a range, whose language and direction are the passage's. A drag often ends just inside
 * the next line.
 * @param {Range} range
 */
export function mainNodeOf(range) {
  let main = range.startContainer;
  let most = 0;
  for (const node of [...nodesIn(range)].filter(isText)) {
    const { length } = node.data.slice(...offsetsIn(node, range)).trim();
    if (length > most) [main, most] = [node, length];
  }
  return main;
}
