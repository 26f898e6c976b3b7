import assert from "node:assert/strict";
import { test } from "node:test";
import { generate } from "../src/links/generator.js";
import { STOP, SearchText } from "../src/links/search-text.js";

/** The directive for the words in square brackets. A pilcrow is the edge of a block. */
function directiveFor(marked) {
  const page = new SearchText();
  const edges = [];
  for (const character of marked) {
    if ("[]".includes(character)) edges.push(page.length);
    else if (character === "¶") page.addGap(STOP);
    else if (character === " ") page.addGap(" ");
    else if (character < "\x7f") page.addAscii(character);
    else page.addUnusual(character, true);
  }
  page.text = page.folded.join("");
  return generate(page, ...edges)?.directive;
}

for (const [behaviour, marked, directive] of [
  ["unique words need no context", "We keep [some words of it] here", "text=some%20words%20of%20it"],
  ["the page's spelling is kept", "A [CAFÉ near the station] here", "text=CAF%C3%89%20near%20the%20station"],
  ["no punctuation is left bare", "Pay [two-thirds (no more)] now", "text=two%2Dthirds%20%28no%20more%29"],
  ["a twin gets a prefix", "red harbour lighthouse¶green [harbour lighthouse]", "text=green-,harbour%20lighthouse"],
  ["or a suffix", "[harbour lighthouse] red¶harbour lighthouse green", "text=harbour%20lighthouse,-red"],
  [
    "two blocks are given by their ends",
    "[The first block¶The second block]",
    "text=The%20first%20block,The%20second%20block",
  ],
  ["twins that nothing tells apart are declined", "same¶same¶same¶[same]¶same", undefined],
]) {
  test(behaviour, () => assert.equal(directiveFor(marked), directive));
}
