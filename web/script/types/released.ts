// Fails to compile if a program that was written against a release no longer does. Add to this; never take away.
import pullquote, { describe, highlight, link, resolve, share, subscribe } from "./index.js";
import type {
  Channel,
  Found,
  Link,
  LinkOptions,
  Options,
  Popover,
  Quote,
  Reply,
  Selected,
  Selector,
  Sharer,
  Template,
} from "./index.js";
import { useSelection, useTextFragments } from "./react.js";

const template: Template = { pattern: "", limit: 1, unit: "graphemes", weights: { a: 1 } };
const channel: Channel = { name: "", template, label: "", icon: "", carriesQuote: false };
const sharer: Sharer = {
  name: "",
  render: (text, rawText, url) => text + rawText + url,
  active: (text, rawText) => text === rawText,
  action: (event, item) => item.dispatchEvent(event),
};
const linkOptions: LinkOptions = { shareUrl: "" };
const options: Options = {
  ...linkOptions,
  document,
  selector: "",
  sharers: ["*", channel, sharer],
  endpoint: "",
  transformer: (rawText) => rawText,
  popoverClass: "",
  touch: false,
  onOpen: (element, text, rawText) => element.append(text, rawText),
  onClose: () => {},
  onShare: (name, text, url) => name + text + url,
};

const popover: Popover = pullquote(options);
[popover.init(), popover.reposition(), popover.destroy()] satisfies boolean[];
link(new Range(), linkOptions) satisfies Link & {
  url: string;
  precision: "passage" | "element" | "page";
  engines: string[];
};
subscribe(async (selected: Selected | null) => {
  if (!selected) return;
  selected satisfies { range: Range; text: string; rawText: string; selectors: Selector[] };
  const reply: Reply = await share(selected, options);
  [
    reply.link,
    reply.text,
    reply.permalink,
    reply.precision,
    reply.engines,
    reply.verified,
    reply.sharers[0].html,
  ] satisfies unknown[];
  const found: Found[] = [...(await resolve([describe(selected.range)], options)), ...(await highlight([], options))];
  found[0] satisfies Partial<Quote> & {
    status: "exact" | "changed" | "ambiguous" | "gone";
    confidence?: number;
    range?: Range;
  };
}, options) satisfies () => void;
useSelection({ document, selector: "" }) satisfies Selected | null;
useTextFragments({ document, selector: "", shareUrl: "", endpoint: "" }) satisfies Reply | null;
