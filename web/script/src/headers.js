import { OWN } from "./boxes.js";
import { ancestorsOf, documentOf } from "./dom.js";

/** In pixels. */
const PROBE_STEP = 12;

/**
 * How far down the screen a header that stays in place reaches, above a passage.
 * @param {Range} range
 * @param {number} height
 */
export function coveredTo(range, height) {
  const doc = documentOf(range);
  const around = ancestorsOf(range.startContainer);
  const { left, right } = range.getBoundingClientRect();
  let covered = 0;
  for (let y = 1; y < height * 0.75 && y < covered + 4 * PROBE_STEP; y += PROBE_STEP) {
    const hit = doc.elementsFromPoint((left + right) / 2, y).find((each) => !each.closest(`[${OWN.join("],[")}]`));
    const header =
      hit &&
      ancestorsOf(hit).find(
        (element) => !around.includes(element) && /fixed|sticky/.test(getComputedStyle(element).position),
      );
    const bottom = header?.getBoundingClientRect().bottom ?? 0;
    // What reaches further is a backdrop.
    if (bottom < height * 0.75) covered = Math.max(covered, bottom);
  }
  return covered;
}
