/** @import { Link, LinkOptions, Site } from "../types.js" */
/** @import { Layout } from "./layout.js" */
import { documentOf, isText, nodesIn, offsetsIn } from "../dom.js";
import { markOf, keptPage } from "../marks/page.js";
import { ROUTE, fragmentOf, namesNothing } from "../marks/shape.js";
import { encode } from "../text.js";
import { fold } from "./folding.js";
import { generate } from "./generator.js";
import { HEADING } from "./layout.js";
import { surveyOf } from "./survey.js";

const DIRECTIVES = ":~:";

/**
 * The address to link to: the one given outright, else the page's without what tracks its reader.
 * @param {Document} doc
 * @param {Site} site
 * @param {string | undefined} shareUrl
 */
function addressOf(doc, site, shareUrl) {
  const given = site.referenceUrl ?? shareUrl;
  if (given) return new URL(given, doc.baseURI);
  const url = new URL(doc.URL);
  url.username = "";
  url.password = "";
  /** @param {string} parameter */
  const tracks = (parameter) =>
    site.tracking.some((name) =>
      name.endsWith("*") ? parameter.startsWith(name.slice(0, -1)) : parameter.split("=")[0] === name,
    );
  url.search = url.search
    .slice(1)
    .split("&")
    .filter((parameter) => !tracks(parameter))
    .join("&");
  // The server knows its public origin, where this page may have come by another name.
  return site.origin && site.endpoint?.startsWith(`${url.origin}/`)
    ? new URL(site.origin + url.href.slice(url.origin.length))
    : url;
}

/**
 * Where a range lies in the search text, without the gaps at its edges; from -1 if none of it is shown.
 * @param {Layout} layout
 * @param {Range} range
 */
function extentOf({ page, extents }, range) {
  let start = -1;
  let end = -1;
  for (const node of nodesIn(range)) {
    const extent = extents.get(node);
    if (!extent || !isText(node)) continue;
    // Gaps collapse, so an offset is found by counting all else.
    const [from, to] = offsetsIn(node, range).map(
      (offset) =>
        [...node.data.slice(0, offset)]
          .map(fold)
          .join("")
          .replace(/[\0- ]/g, "").length,
    );
    for (let at = extent[0], passed = 0; at < extent[1] && passed < to; at++) {
      if (page.isGap(at) || passed++ < from) continue;
      start = start < 0 ? at : start;
      end = at + 1;
    }
  }
  return { start, end };
}

/**
 * The ids that lead to the nearest element and the nearest heading before an index. `HtmlStructure` in Java is the
 * same.
 * @param {Document} doc
 * @param {Layout} layout
 * @param {number} index
 */
function idsBefore(doc, { landmarks }, index) {
  const passed = landmarks.filter(([at]) => at <= index).map(([, element]) => element);
  /** @param {Element | null | undefined} element */
  const isTarget = (element) => !!element?.id && doc.getElementById(element.id) === element;
  const heading = passed.findLast(({ localName }) => HEADING.test(localName));
  // Generators put the id on a heading, on an anchor in it, or on the section that it opens.
  const holders = [
    heading,
    heading?.querySelector("[id]"),
    heading?.matches("section > :first-child") ? heading.parentElement : null,
  ];
  return { element: encode(passed.findLast(isTarget)?.id ?? ""), heading: encode(holders.find(isTarget)?.id ?? "") };
}

/**
 * The link for a range, and where in the search text it was made from.
 * @param {Range} range
 * @param {Site} site
 * @param {LinkOptions} options
 * @param {Layout} [survey] of the page as it is now
 */
export function linkFor(range, site, { shareUrl, heal = site.heal }, survey) {
  const doc = documentOf(range);
  const layout = survey ?? surveyOf(doc);
  const { href } = addressOf(doc, site, shareUrl);
  const own = fragmentOf(href);
  // An application's route must stay.
  const isRoute = ROUTE.test(own) && namesNothing(doc, own);
  const { start, end } = extentOf(layout, range);
  const made = start >= 0 && generate(layout.page, start, end);
  const ids = idsBefore(doc, layout, start);
  const mark = heal && !isRoute && markOf(keptPage(doc), range);
  const visible = isRoute ? own : mark || (made ? ids.heading : ids.element);
  const fragment = visible + (made ? DIRECTIVES + made.directive : "");

  /** @type {Link} */
  const link = {
    url: href.split("#")[0] + (fragment && `#${fragment}`),
    precision: "page",
    engines: made ? made.engines : [],
  };
  if (made || mark) link.precision = "passage";
  else if (visible && !isRoute) link.precision = "element";
  return { link, layout: { page: layout.page, start, end }, isRoute, mark };
}
