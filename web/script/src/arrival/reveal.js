// Opens what hides a passage, as its reader would.
import { ancestorsOf } from "../dom.js";
import { isShown } from "../marks/follow.js";

/** Tabs stand beside their panels, or beside what holds those. */
const LEVELS = 3;

/**
 * The control at a panel's position among as many controls as there are panels.
 * @param {Element} panel
 * @param {string} selector
 */
function controlByPosition(panel, selector) {
  const siblings = [...(panel.parentElement?.children ?? [])];
  const alike = siblings.filter((sibling) => sibling.localName === panel.localName && sibling.role === panel.role);
  for (const holder of ancestorsOf(panel).slice(1, LEVELS)) {
    const all = /** @type {HTMLElement[]} */ ([...holder.querySelectorAll(selector)]);
    // The first control is of this set, so what holds it is no panel. Those inside the panels are of other sets.
    const panels = alike.filter((each) => each === panel || !each.contains(all[0] ?? null));
    const controls = all.filter((control) => !panels.some((each) => each.contains(control)));
    if (controls.length > 1 && controls.length === panels.length) return controls[panels.indexOf(panel)];
  }
}

/**
 * @param {Element} panel
 * @returns {HTMLElement | undefined}
 */
function tabOf(panel) {
  // A link must not fill in a form.
  if (panel.role !== "tabpanel") return controlByPosition(panel, "input[type=radio]:not(form *, [form])");
  const tabs = /** @type {HTMLElement[]} */ ([
    .../** @type {Document} */ (panel.getRootNode()).querySelectorAll("[role=tab]"),
  ]);
  /** @type {(element: Element, attribute: string, other: Element) => boolean} */
  const names = (element, attribute, { id }) => !!id && !!element.getAttribute(attribute)?.split(" ").includes(id);
  return (
    tabs.find((tab) => names(tab, "aria-controls", panel) || names(panel, "aria-labelledby", tab)) ??
    controlByPosition(panel, "[role=tab]")
  );
}

/**
 * From the outside in. A page's script may answer later, so call this again while the passage is hidden.
 * @param {Range} range
 */
export function reveal(range) {
  for (const node of [range.endContainer, range.startContainer]) {
    const around = ancestorsOf(node).reverse();
    for (const [depth, element] of around.entries()) {
      if (element.localName === "details" && around[depth + 1]?.localName !== "summary") {
        /** @type {HTMLDetailsElement} */ (element).open = true;
      } else if (element.getAttribute("hidden") === "until-found") {
        element.dispatchEvent(new Event("beforematch", { bubbles: true }));
        element.removeAttribute("hidden");
      } else if (!isShown(element)) {
        const tab = tabOf(element);
        // Some libraries switch tabs as the button goes down.
        tab?.dispatchEvent(new MouseEvent("mousedown", { bubbles: true, cancelable: true }));
        tab?.click();
      }
    }
  }
}

/**
 * Opens each `details` that is empty, since it may draw its text only then.
 * @param {Document} doc
 * @returns {(passage?: Range) => void} closes those again that do not hold the passage
 */
export function openEmptyDetails(doc) {
  const empty = [...doc.querySelectorAll("details")].filter(
    (details) => !details.open && details.textContent.trim() === details.querySelector("summary")?.textContent.trim(),
  );
  for (const details of empty) details.open = true;
  return (passage) => {
    for (const details of empty.splice(0)) details.open = !!passage?.intersectsNode(details);
  };
}
