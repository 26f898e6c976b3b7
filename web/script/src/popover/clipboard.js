import { listen } from "../dom.js";

/**
 * The older method, which also works over plain HTTP and in another site's frame.
 * @param {Document} doc
 * @param {[string, string][]} forms
 */
function copyByCommand(doc, forms) {
  const control = new AbortController();
  listen(doc, control.signal, ["copy"], (event) => {
    for (const [type, content] of forms) event.clipboardData.setData(type, content);
    event.preventDefault();
    event.stopImmediatePropagation();
  });
  const isCopied = doc.execCommand("copy");
  control.abort();
  return isCopied;
}

/**
 * @param {Document} doc
 * @param {string} text
 * @param {string} [html] the same, for where rich text is pasted
 * @returns {Promise<boolean>} whether the browser allowed it
 */
export async function copy(doc, text, html) {
  const forms = Object.entries({ "text/plain": text, ...(html && { "text/html": html }) });
  const item = () =>
    new ClipboardItem(Object.fromEntries(forms.map(([type, content]) => [type, new Blob([content], { type })])));
  try {
    await (html ? navigator.clipboard.write([item()]) : navigator.clipboard.writeText(text));
    return true;
  } catch {
    return copyByCommand(doc, forms);
  }
}
