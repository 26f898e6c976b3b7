// Seeded words for generated pages.
let seed = 1;
function random() {
  seed = (seed * 48271) % 2147483647;
  return seed / 2147483647;
}
/** @type {<T>(length: number, make: (index: number) => T) => T[]} */
export const listOf = (length, make) => Array.from({ length }, (_, index) => make(index));
const vocabulary = listOf(50000, () =>
  listOf(2 + random() * 7, () => String.fromCharCode(97 + random() * 26)).join(""),
);
/** The first words of the vocabulary come far more often, as in a language. @param {number} count */
export const words = (count) => listOf(count, () => vocabulary[Math.floor(50000 ** random()) - 1]).join(" ");
