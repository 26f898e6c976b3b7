import assert from "node:assert/strict";
import { test } from "node:test";
import { fit } from "../src/sharing/excerpt.js";
import { shareUrl } from "../src/sharing/template.js";

const within = (limit) => (text) => text.length <= limit;

const urlFor = (template, text, more) =>
  shareUrl(template, { text, lines: text, title: "", link: "https://e.org/", ...more });

test("text that fits stays, and other text is cut at a nearby space", () => {
  assert.equal(fit("one two three", within(13)), "one two three");
  assert.equal(fit("one two three four", within(16)), "one two three…");
});

test("a cut never splits what a reader sees as one character", () => {
  assert.equal(fit("👩‍👩‍👧".repeat(3), within(20)), "👩‍👩‍👧👩‍👩‍👧…");
  assert.equal(fit("👩‍👩‍👧", within(4)), "");
});

test("the work for a long text is in proportion to the limit", () => {
  let longest = 0;
  fit("word ".repeat(100_000), (text) => {
    longest = Math.max(longest, text.length);
    return text.length <= 280;
  });
  assert.ok(longest <= 2 * 280);
});

test("text stays text in a URL, and an empty parameter is left out", () => {
  assert.equal(
    urlFor({ pattern: "https://s.example/?title={title}&text={text}&url={link}" }, "a&b=#{link}\ud800"),
    "https://s.example/?text=a%26b%3D%23%7Blink%7D%EF%BF%BD&url=https%3A%2F%2Fe.org%2F",
  );
});

test("a quote has its language's marks", () => {
  assert.equal(decodeURIComponent(urlFor({ pattern: "x:?q={quote}" }, "Ja", { language: "de-AT" })), "x:?q=„Ja“");
});

test("the text gives way to a limit, and the link never does", () => {
  const template = { pattern: "x:?text={text}%20{link}", limit: 30, unit: "chars" };
  assert.equal(
    decodeURIComponent(urlFor(template, "one two three four five")),
    "x:?text=one two three… https://e.org/",
  );
});
