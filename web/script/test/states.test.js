import assert from "node:assert/strict";
import { test } from "node:test";
import { PATIENCE_MILLIS, SETTLED_MILLIS, START, WATCH_MILLIS, next } from "../src/arrival/states.js";

const SETTLED = { age: SETTLED_MILLIS + 1, settledFor: SETTLED_MILLIS + 1 };
const BUSY = { age: 1000, settledFor: 0 };
const LATE = { age: PATIENCE_MILLIS + 1, settledFor: 0 };

/** What the reader is told of each sight in turn, and the last state's name. */
function outcomeOf(...sights) {
  let state = START;
  const told = sights.map((sight) => {
    const step = next(state, sight);
    state = step.state;
    return step.tell ?? "-";
  });
  return [...told, state.name].join(" ");
}

test("an exact passage is shown at once, and once", () => {
  assert.equal(outcomeOf({ ...BUSY, status: "exact" }, { ...SETTLED, status: "exact" }), "exact - shown");
});

test("a changed passage is shown when the page has settled", () => {
  assert.equal(outcomeOf({ ...BUSY, status: "changed" }, { ...SETTLED, status: "changed" }), "- changed shown");
});

test("a passage is gone soon if it has left a trace, and else when patience ends", () => {
  assert.equal(outcomeOf({ ...SETTLED, status: "gone", hasTrace: true }), "gone missed");
  assert.equal(outcomeOf({ ...SETTLED, status: "gone" }, { ...LATE, status: "gone" }), "- gone missed");
});

test("a passage is gone soon from a whole page, and not while the page is loading", () => {
  assert.equal(outcomeOf({ age: 1500, settledFor: 1400, status: "gone", progress: "whole" }), "gone missed");
  assert.equal(outcomeOf({ ...LATE, status: "gone", hasTrace: true, progress: "loading" }), "- looking");
});

test("late text takes a verdict back, but a passage that leaves again does not", () => {
  const sights = ["gone", "exact", "gone"].map((status) => ({ ...LATE, status }));
  assert.equal(outcomeOf(...sights), "gone exact - shown");
});

test("a passage that is drawn anew is shown again", () => {
  const exact = { ...BUSY, status: "exact" };
  assert.equal(outcomeOf(exact, { ...exact, isRedrawn: true }), "exact exact shown");
});

test("words that stay hidden are gone", () => {
  const hidden = { status: "exact", isHidden: true };
  assert.equal(outcomeOf({ ...BUSY, ...hidden }, { ...BUSY, ...hidden }, { ...LATE, ...hidden }), "exact - gone over");
});

test("a look-alike is not shown while the site's index may know better", () => {
  const changed = { ...SETTLED, status: "changed" };
  assert.equal(outcomeOf({ ...changed, site: "asked" }, { ...changed, site: "elsewhere" }), "- - leaving");
  assert.equal(outcomeOf({ ...changed, site: "asked" }, changed), "- changed shown");
  assert.equal(outcomeOf({ ...changed, ...LATE, site: "asked" }), "changed shown");
});

test("a passage that turns up here keeps the reader here", () => {
  assert.equal(outcomeOf({ ...SETTLED, status: "exact", site: "elsewhere" }), "exact shown");
});

test("a 404 page forwards at once, or says nothing", () => {
  const missing = { ...BUSY, status: "gone", isNotFoundPage: true };
  assert.equal(outcomeOf({ ...missing, site: "elsewhere" }), "- leaving");
  assert.equal(outcomeOf({ ...missing, site: "asked" }, missing), "- - over");
});

test("the watch ends", () => {
  const exact = { ...BUSY, status: "exact" };
  assert.equal(outcomeOf(exact, { ...exact, age: WATCH_MILLIS + 1 }), "exact - over");
});
