import { OWN } from "./boxes.js";
import { ancestorsOf, documentOf } from "./dom.js";

/** In pixels. */
const PROBE_STEP = 12;

/**
 * What stays in place over a point of the screen, and is no part of what holds a passage.
 * @param {Range} range
 * @param {number} x
 * @param {number} y
 */
export function fixtureAt(range, x, y) {
  const around = ancestorsOf(range.startContainer);
  const hit = documentOf(range)
    .elementsFromPoint(x, y)
    .find((each) => !each.closest(OWN));
  return (
    hit &&
    ancestorsOf(hit).find(
      (element) =>
        !around.includes(element) &&
        !range.intersectsNode(element) &&
        /fixed|sticky/.test(getComputedStyle(element).position),
    )
  );
}

/**
 * How far down the screen a header that stays in place reaches, above a passage.
 * @param {Range} range
 * @param {number} height
 */
export function coveredTo(range, height) {
  const { left, right } = range.getBoundingClientRect();
  let covered = 0;
  for (let y = 1; y < height * 0.75 && y < covered + 4 * PROBE_STEP; y += PROBE_STEP) {
    const bottom = fixtureAt(range, (left + right) / 2, y)?.getBoundingClientRect().bottom ?? 0;
    // What reaches further is a backdrop.
    if (bottom < height * 0.75) covered = Math.max(covered, bottom);
  }
  return covered;
}
