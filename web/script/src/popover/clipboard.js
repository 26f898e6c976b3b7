import { listen } from "../dom.js";

/**
 * Rejects if the browser refuses.
 * @param {Document} doc
 * @param {string} text
 */
export async function copy(doc, text) {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  // Plain HTTP has no clipboard API.
  const control = new AbortController();
  listen(doc, control.signal, ["copy"], (event) => {
    event.clipboardData.setData("text/plain", text);
    event.preventDefault();
  });
  const copied = doc.execCommand("copy");
  control.abort();
  if (!copied) throw Error();
}
