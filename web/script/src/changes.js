// Says for how long something that was read from a page is still true.
import { OWN } from "./boxes.js";
import { elementOf } from "./dom.js";

/** @param {Node} node */
const isOwn = (node) => !!elementOf(node)?.closest(OWN);

/** Whether a change is to the page, and not only to our popover or notice. @param {MutationRecord} change */
export function isToPage({ type, target, addedNodes, removedNodes }) {
  return !isOwn(target) && (type !== "childList" || ![...addedNodes, ...removedNodes].every(isOwn));
}

/**
 * A lease that holds until the page changes, or until it is ended.
 * @param {Node[]} roots
 * @param {boolean} attributes whether a change to one counts
 * @param {() => void} onEnd
 */
export function leaseOn(roots, attributes, onEnd) {
  let isEnded = false;
  /** @param {MutationRecord[]} changes */
  const note = (changes) => changes.some(isToPage) && end();
  const observer = new MutationObserver(note);
  for (const root of roots) observer.observe(root, { subtree: true, childList: true, characterData: true, attributes });

  function end() {
    if (isEnded) return;
    isEnded = true;
    observer.disconnect();
    onEnd();
  }

  function holds() {
    note(observer.takeRecords());
    return !isEnded;
  }

  return { holds, end };
}
