/** @import { Selector, Sharer } from "../web/script/src/types.js" */
import pullquote, { highlight, subscribe } from "/pullquote/pullquote.js";

const key = `highlights ${location.pathname}`;
const scope = { selector: "article" };

/** @returns {Selector[][]} */
const stored = () => JSON.parse(localStorage.getItem(key) ?? "[]");

/** @param {Selector[][]} passages */
function store(passages) {
  localStorage.setItem(key, JSON.stringify(passages));
  return highlight(passages);
}

/** @type {Selector[]} */
let lastSelected = [];
subscribe((selected) => {
  lastSelected = selected?.selectors ?? lastSelected;
}, scope);

/** @type {Sharer} */
const marker = {
  name: "highlight",
  render: () =>
    '<button type="button" aria-label="Highlight" title="Highlight"><svg viewBox="0 0 24 24" aria-hidden="true">' +
    '<path d="M4 21h16M6 17l1-5 9-9 4 4-9 9z"/></svg></button>',
  action() {
    const others = stored().filter((passage) => JSON.stringify(passage) !== JSON.stringify(lastSelected));
    store([...others, lastSelected]);
    getSelection()?.removeAllRanges();
  },
};

pullquote({ ...scope, sharers: [marker, "copy"] }).init();
document.querySelector("#clear")?.addEventListener("click", () => store([]));
highlight(stored());
