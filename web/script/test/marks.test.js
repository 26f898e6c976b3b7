import assert from "node:assert/strict";
import { test } from "node:test";
import { PASSAGE_WORDS, read, sketch, write } from "../src/marks/format.js";
import { search } from "../src/marks/search.js";
import { MARK_SHAPE } from "../src/marks/shape.js";
import { wordsOf } from "../src/marks/words.js";

const BEFORE = "Visitors may leave their coats with the porter by the north gate. ";
const PASSAGE = "Lockers are rented for thirty days at the fair.";
const AFTER = " Keys that are lost cost two crowns, payable in the office.";
const STORED = "q109h1KvNk6r9aVCaxVnNqbDpzawOiN1HC1yWawJ";

const markOf = (passage) => sketch(wordsOf(BEFORE + passage + AFTER), BEFORE.length, BEFORE.length + passage.length);

const found = (text, mark = STORED) =>
  search(read(mark), wordsOf(text)).spans.map(({ start, end, exact }) => [text.slice(start, end), exact]);

test("a mark of version 2 differs from a stored one only in its version and its check", () => {
  assert.equal(write(markOf(PASSAGE)).slice(0, -2), STORED.replace("q1", "q2").slice(0, -2));
  assert.match(STORED, MARK_SHAPE);
});

test("what is written is read back, and a long passage keeps only its ends", () => {
  const mark = markOf(Array.from({ length: 500 }, (_, i) => `w${i}`).join(" "));
  assert.deepEqual(read(write(mark)), { ...mark, changed: false, rival: undefined });
  assert.deepEqual([mark.count, mark.symbols.length], [500, PASSAGE_WORDS + 20]);
});

test("a mark that is cut, or has one character changed, is none", () => {
  for (let at = 0; at < STORED.length; at++) {
    assert.equal(read(STORED.slice(0, at)), undefined);
    assert.equal(read(STORED.slice(0, at) + (STORED[at] === "7" ? "8" : "7") + STORED.slice(at + 1)), undefined);
  }
});

test("punctuation alone has no mark", () => {
  assert.equal(markOf("— … !"), undefined);
});

test("a passage that has moved is exact, with its full stop", () => {
  assert.deepEqual(found(`${PASSAGE} Something else comes between. ${BEFORE}${AFTER}`), [[PASSAGE, true]]);
});

test("a reworded passage is found as it now reads", () => {
  const reworded = "Lockers can be rented for 30 days at the fair.";
  assert.deepEqual(found(BEFORE + reworded + AFTER), [[reworded, false]]);
});

test("a deleted passage is gone, whatever took its place", () => {
  assert.deepEqual(found(BEFORE + AFTER), []);
  assert.deepEqual(found(`${BEFORE}Dogs must wait outside in all weathers.${AFTER}`), []);
});

test("context tells twins apart, and without any both are given", () => {
  const text = `${PASSAGE} Quite another matter follows here. ${BEFORE}${PASSAGE}${AFTER}`;
  assert.deepEqual(
    search(read(STORED), wordsOf(text)).spans.map(({ start }) => start),
    [text.lastIndexOf(PASSAGE)],
  );
  assert.equal(found(`One. ${PASSAGE} One. ${PASSAGE} One.`).length, 2);
});

test("a mark that says that its passage has changed is never exact", () => {
  assert.deepEqual(found(BEFORE + PASSAGE + AFTER, `${STORED}-changed`), [[PASSAGE, false]]);
});
