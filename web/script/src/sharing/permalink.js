// Writes a permalink, which `Permalink` reads in Java.
/** @import { Selected, Site } from "../types.js" */
/** @import { linkFor } from "../links/link.js" */
import { documentOf } from "../dom.js";
import { markOf, keptPage } from "../marks/page.js";
import { tidy, withoutSpaces } from "../text.js";

// In bytes of UTF-8, which is about the same amount of meaning in any script.
const CONTEXT_BYTES = 24;
const END_BYTES = 40;
const RADIX = 36;

/** @param {string} text */
const utf8 = (text) => new TextEncoder().encode(text);

/**
 * The start (1) or the end (-1) of a text within so many bytes, cut at a space if one is near.
 * @param {string} text
 * @param {number} bytes
 * @param {number} step
 */
function cut(text, bytes, step) {
  /** @param {string[]} characters */
  const inOrder = (characters) => (step > 0 ? characters : characters.reverse());
  const all = inOrder([...text]);
  let used = 0;
  const count = all.findIndex((character) => {
    used += utf8(character).length;
    return used > bytes;
  });
  const space = all.lastIndexOf(" ", count);
  return count < 0 ? text : inOrder(all.slice(0, space > (count * 2) / 3 ? space : count)).join("");
}

/**
 * The permalink, if the server makes them and can read the page at the address that is shared. It ends in the link's
 * own fragment, which a browser keeps when the server cannot read the page.
 * @param {Selected} selected
 * @param {Site} site
 * @param {ReturnType<typeof linkFor>} located
 */
export function permalinkOf(selected, site, { link, layout: { page, start, end }, isRoute, mark }) {
  const { range } = selected;
  const { location } = documentOf(range);
  const shared = new URL(link.url);
  const mount = new URL(site.endpoint ?? shared);
  const isOwn = mount.origin === location.origin;
  const isPage = shared.origin === (site.origin ?? mount.origin) || (isOwn && shared.pathname === location.pathname);
  if (!site.permalinks || isRoute || start < 0 || !isPage || !new RegExp(site.paths ?? "").test(shared.pathname))
    return null;

  const text = tidy(page.spell(start, end));
  const isShort = utf8(text).length <= 2 * END_BYTES;
  const position = /** @type {{start: number, end: number, type: string}} */ (
    selected.selectors[1] ?? { start: 0, end: 0 }
  );
  const fields = [
    ...[position.start, position.end - position.start, withoutSpaces(text).length].map((number) =>
      number.toString(RADIX),
    ),
    cut(tidy(page.spell(Math.max(0, start - 2 * CONTEXT_BYTES), start)), CONTEXT_BYTES, -1),
    isShort ? text : cut(text, END_BYTES, 1),
    isShort ? "" : cut(text, END_BYTES, -1),
    cut(tidy(page.spell(end, end + 2 * CONTEXT_BYTES)), CONTEXT_BYTES, 1),
    shared.search.slice(1),
  ];
  // Its words alone cannot tell a passage from a look-alike, nor show what became of a long one's middle.
  const sketch = mark || markOf(keptPage(documentOf(range)), range);
  if (sketch) fields.push(sketch);
  const token = btoa(String.fromCharCode(...utf8(fields.join("\n"))))
    .replace(/\+/g, "-")
    .replace(/\//g, "_")
    .replace(/=/g, "");
  const origin = (isOwn && site.origin) || mount.origin;
  return `${origin}${mount.pathname}q/${sketch ? 2 : 1}/${token}${shared.pathname}${shared.hash}`;
}
