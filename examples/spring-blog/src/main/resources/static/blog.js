// Paints the comments' passages, lists the comments, and sends a member's new one.
/** @import { Selector } from "../../../../../../web/script/src/types.js" */

/** @type {typeof import("../../../../../../web/script/src/index.js")} */
const { layer, subscribe } = await import(new URL("pullquote/pullquote.js", import.meta.url).href);

/** @type {Record<string, string>} */
const NOTES = { changed: " (the passage has changed)", orphaned: " (the passage is gone)" };
const address = `${location.pathname}/comments`;
const list = /** @type {HTMLElement} */ (document.querySelector("#comments"));
const form = /** @type {HTMLFormElement | null} */ (document.querySelector("#comment"));

/** @param {string[]} ids */
const choose = (ids) => [...list.children].forEach((item) => item.classList.toggle("chosen", ids.includes(item.id)));
const passages = await layer({ onHover: choose, onClick: choose });

async function load() {
  list.replaceChildren();
  for (const { id, annotation, state } of await (await fetch(address)).json()) {
    passages.add(id, [annotation.target.selector].flat(), state === "changed" ? "changed" : undefined);
    const item = Object.assign(document.createElement("li"), { id, onclick: () => passages.scrollTo(id) });
    item.textContent = annotation.body.value + (NOTES[state] ?? "");
    list.append(item);
  }
}

/** @type {Selector[]} */
let selectors = [];
subscribe(
  (selected) => {
    if (!selected || !form) return;
    selectors = selected.selectors;
    form.getElementsByTagName("q")[0].textContent = selected.text;
    form.hidden = false;
  },
  { selector: "article" },
);

form?.addEventListener("submit", async (event) => {
  event.preventDefault();
  const token = /** @type {HTMLInputElement} */ (document.querySelector("[name=_csrf]")).value;
  const headers = { "Content-Type": "application/json", "X-CSRF-TOKEN": token };
  await fetch(address, {
    method: "POST",
    headers,
    body: JSON.stringify({ selectors, comment: new FormData(form).get("comment") }),
  });
  form.reset();
  form.hidden = true;
  await load();
});

await load();
