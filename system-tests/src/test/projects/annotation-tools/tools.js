// How each tool writes a record of a range, and the words that each of its selectors then leads to.
import Highlighter from "web-highlighter";
import { fromRange, toRange } from "xpath-range";
import { anchor, describe } from "./hypothesis/annotator/anchoring/html.ts";

const root = () => document.querySelector("article");

export const hypothesis = {
  write: (range) => ({ id: "a", target: [{ selector: describe(document.body, range) }] }),
  read: ({ target: [{ selector }] }) =>
    Promise.all(selector.map(async (each) => String(await anchor(document.body, [each])))),
};

export const annotator = {
  write: (range) => ({ id: "a", quote: String(range), ranges: [fromRange(range, root())] }),
  read: ({ quote, ranges: [{ start, startOffset, end, endOffset }] }) => [
    quote,
    String(toRange(start, startOffset, end, endOffset, root())),
  ],
};

export const webHighlighter = {
  write: (range) => new Highlighter({ $root: root() }).fromRange(range),
  read({ startMeta, endMeta, text, id }) {
    const highlighter = new Highlighter({ $root: root() });
    highlighter.fromStore(startMeta, endMeta, text, id);
    const painted = highlighter.getDoms(id).map((element) => element.textContent);
    return [text, painted.join("")];
  },
};
