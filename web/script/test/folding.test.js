import assert from "node:assert/strict";
import { test } from "node:test";
import { fold } from "../src/links/folding.js";

for (const [behaviour, text, folded] of [
  ["case, accents and ligatures go", "Straße CAFÉ Œuvre ﬁn", "strasse cafe oeuvre fin"],
  ["width goes, and katakana is hiragana", "ＡＢ１ カナ", "ab1 かな"],
  ["every script's digits are ASCII", "٢٠ ४२", "20 42"],
  ["invisible characters go, and any space is a plain one", "a\xadb\u200bc\xa0d", "abc d"],
  ["short i and Indic vowel signs stay", "Й कु", "й कु"],
  ["a name of Object's own is no special letter", "constructor", "constructor"],
]) {
  test(behaviour, () => assert.equal(fold(text), folded));
}
