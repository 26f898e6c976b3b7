// Shortens text to a limit, exactly as `Excerpts` does in Java.

const MARKER = "…";
/** How many graphemes a cut may give up to fall between words. */
const NEARBY = 16;
const FIRST_STRETCH = 256;
const SPACE = /\p{White_Space}/u;

/**
 * What readers see as characters, lazily.
 * @param {string} text
 */
export function* graphemes(text) {
  if (!Intl.Segmenter) return yield* text;
  for (const { segment } of new Intl.Segmenter().segment(text)) yield segment;
}

/**
 * The text if it fits; else its longest beginning that fits with a marker, cut at a nearby space or between graphemes.
 * @param {string} text
 * @param {(text: string) => boolean} fits
 */
export function fit(text, fits) {
  // Most quotes fit, and the segmenter takes a while to load.
  if (text.length <= FIRST_STRETCH && fits(text)) return text;
  const ends = [0];
  // Doubling keeps the work in proportion to the limit, however long the text is.
  let stretch = FIRST_STRETCH;
  for (const grapheme of graphemes(text)) {
    const end = ends[ends.length - 1] + grapheme.length;
    if (ends.push(end) > stretch) {
      if (!fits(text.slice(0, end))) break;
      stretch *= 2;
    }
  }
  if (ends.at(-1) === text.length && fits(text)) return text;

  /** @param {number} count */
  const cut = (count) => text.slice(0, ends[count]) + MARKER;
  let low = 0;
  for (let high = ends.length - 2; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (fits(cut(middle))) low = middle;
    else high = middle - 1;
  }
  for (let count = low; count > Math.max(low - NEARBY, (low * 2) / 3); count--) {
    if (SPACE.test(text[ends[count]]) && !SPACE.test(text[ends[count] - 1]) && fits(cut(count))) return cut(count);
  }
  return low ? cut(low) : "";
}
