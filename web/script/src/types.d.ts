/** A W3C Web Annotation selector. */
export interface Selector {
  type: string;
  [property: string]: unknown;
}

/** A finished selection. */
export interface Selected {
  range: Range;
  /** After the transformer. */
  text: string;
  rawText: string;
  selectors: Selector[];
}

/** A sharer in JavaScript, as share-this defines them. */
export interface Sharer {
  name: string;
  /** Returns HTML, in which it must escape the text and the link. */
  render?(text: string, rawText: string, link: string): string;
  active?: boolean | ((text: string, rawText: string) => boolean);
  action?(event: Event, item: HTMLElement): void;
  /** Set on the sharers of a `Reply`, which are already rendered. */
  html?: string;
}

/** A share URL as data. `ShareTemplate` in Java says what each part means. */
export interface Template {
  pattern: string;
  limit?: number;
  unit?: "url" | "chars" | "code-points" | "graphemes";
  weights?: Record<string, number>;
}

/** A sharer as data. With the name of a known one, it changes only what it sets. */
export interface Channel {
  name: string;
  template?: Template;
  label?: string;
  /** SVG path data on a 24 by 24 grid. */
  icon?: string;
  /** False if it should get a permalink, where there is one. */
  carriesQuote?: boolean;
}

export interface LinkOptions {
  /** The address to link to, in place of the page's own. */
  shareUrl?: string;
  /** Whether links get a mark, and the popover follows marks. They do by default. */
  heal?: boolean;
}

/** Where a link's mark leads. It has a range if it is exact or changed. */
export interface Arrival {
  status: "exact" | "changed" | "ambiguous" | "gone";
  range?: Range;
}

/** Where an address leads on a site that `pullquote site` has prepared. */
export interface Destination {
  status: Arrival["status"];
  /** Where to go. With `gone`, it is the successor of the page, if that is no more. */
  url?: string;
}

/** The words that the popover and the notice show. */
export interface Messages {
  share: string;
  /** A channel's label, with `{name}` for the channel. */
  shareOn: string;
  copy: string;
  email: string;
  native: string;
  copied: string;
  textCopied?: string;
  copyFailed: string;
  /** That a sharer on the server failed. */
  shareFailed?: string;
  markdown?: string;
  changed: string;
  gone: string;
  dismiss: string;
  /** That a passage was found on another page. */
  moved?: string;
  /** That a link to a page or a heading was forwarded. */
  forwarded?: string;
  /** The button that scrolls to the passage. */
  show?: string;
  /** The 404 page's heading, and then its three reasons. */
  notFound?: string;
  noPage?: string;
  deleted?: string;
  unreachable?: string;
}

declare global {
  interface DocumentEventMap {
    /** Cancelling it leaves revealing, scrolling, painting and the notice to the site. */
    "pullquote:arrive": CustomEvent<Arrival>;
    "pullquote:share": CustomEvent<{ sharer: string; text: string; link: string }>;
  }
}

export interface Link {
  url: string;
  precision: "passage" | "element" | "page";
  /** Those of "chromium", "firefox" and "webkit" in which it highlights the passage. */
  engines: string[];
}

export interface Popover {
  init(): boolean;
  reposition(): boolean;
  destroy(): boolean;
}

/** What Java tells the script of a site. It is not promised. */
export interface Site {
  sharers?: Channel[];
  /** Shown only where the options name them. */
  onRequest?: Channel[];
  /** The names that were chosen when the script was written. */
  only?: string[];
  tracking: string[];
  heal?: boolean;
  /** A regular expression for the only paths on which marks are followed unasked. */
  follows?: string;
  scope?: string;
  referenceUrl?: string;
  /** The servlet's address, with a slash at its end. */
  endpoint?: string;
  /** The names of the servlet's sharers. The rest is set with it. */
  served?: string[];
  /** Whether the servlet has text or buttons to add. */
  offers?: boolean;
  hooks?: boolean;
  /** Whether it counts shares. */
  counts?: boolean;
  /** The sharers that have an action in Java. */
  actions?: string[];
  permalinks?: "where-needed" | "always";
  /** A regular expression for the paths that the servlet reads. */
  paths?: string;
  origin?: string;
}

export interface Options extends LinkOptions {
  document?: Document;
  /** Selections are clipped to elements that match. */
  selector?: string;
  /** In order: names of sharers, "*" for the site's others, channels, and sharers in JavaScript. */
  sharers?: (string | Sharer | Channel)[];
  /** The address of a servlet, for a script that it did not serve. */
  endpoint?: string;
  transformer?(rawText: string): string;
  popoverClass?: string;
  /** False to stay away on touch screens. */
  touch?: boolean;
  /** Whether Copy also gives the words as a link, for where rich text is pasted. */
  richCopy?: boolean;
  /** The site's own words, by a message's key or a sharer's name. */
  messages?: Partial<Messages> & Record<string, string | undefined>;
  onOpen?(popover: HTMLElement, text: string, rawText: string): void;
  onClose?(): void;
  onShare?(sharer: string, text: string, link: string): void;
}

export interface HighlightOptions extends Options {
  /** For each passage, the name to style it by, as in `::highlight(name)`. The default is `pullquote`. */
  names?: string[];
  /** Called with the indexes of the passages under a click. */
  onClick?(indexes: number[], event: MouseEvent): void;
}

export interface LayerOptions<Id = string> {
  document?: Document;
  /** Called with the highlights under a click. */
  onClick?(ids: Id[], event: MouseEvent): void;
  /** Called when the pointer comes over other highlights, and with none when it leaves them. */
  onHover?(ids: Id[], event: MouseEvent): void;
  /** Called with the highlights to which a change of the page has given another status. */
  onChange?(ids: Id[]): void;
}

/** Highlights by their ids. It paints them again whenever the page changes. */
export interface Layer<Id = string> {
  /** In place of any with that id. The name is the one to style it by, as in `::highlight(name)`. */
  add(id: Id, selectors: Selector[], name?: string): Found;
  remove(id: Id): boolean;
  /** Each highlight with its status now. */
  list(): (Found & { id: Id })[];
  /** Opens what hides a highlight, and scrolls to it. False if it is not on the page. */
  scrollTo(id: Id): boolean;
  destroy(): void;
}

/** What is offered for a selection. Outside the server's scope it has no link and no sharers. */
export interface Reply {
  link: string;
  text?: string;
  permalink?: string | null;
  precision?: "passage" | "element" | "page";
  engines?: string[];
  /** False if the server was asked, and its copy of the page lacks the text. */
  verified?: boolean;
  sharers: { name: string; html: string }[];
}

/** A passage's text and context, and its start in code points. */
export interface Quote {
  exact: string;
  prefix?: string;
  suffix?: string;
  start?: number;
  /** How well other words of its page fitted it, when it was described. */
  rival?: number[];
}

export interface Found extends Partial<Quote> {
  status: "exact" | "changed" | "ambiguous" | "gone";
  confidence?: number;
  range?: Range;
}
