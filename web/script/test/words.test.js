import assert from "node:assert/strict";
import { test } from "node:test";
import { SEAM, hashOf, wordsOf } from "../src/marks/words.js";

function cut(text) {
  const { starts, ends } = wordsOf(text);
  return starts.map((start, i) => text.slice(start, ends[i]));
}

test("punctuation, emoji and a seam end a word", () => {
  assert.deepEqual(cut(`Don't 😀stop—now${SEAM}here, 12.5`), ["Don", "t", "stop", "now", "here", "12", "5"]);
});

test("in a script without spaces each character is a word", () => {
  assert.deepEqual(cut("東京はbig。𠮷"), ["東", "京", "は", "big", "𠮷"]);
});

test("case, a soft hyphen, a ligature and the form of an accent leave a hash as it is", () => {
  assert.deepEqual(wordsOf("OF\xadFICE ﬁne cafe\u0301").hashes, wordsOf("office fine caf\xe9").hashes);
  assert.notDeepEqual(wordsOf("café").hashes, wordsOf("cafe").hashes);
});

test("the hash is FNV-1a", () => {
  assert.deepEqual(["", "a", "foobar"].map(hashOf), [0x811c9dc5, 0xe40c292c, 0xbf9cf968]);
});
