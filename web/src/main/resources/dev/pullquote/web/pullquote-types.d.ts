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
  /** Set on Java sharers, which the server has rendered. */
  html?: string;
}

export interface Options {
  document?: Document;
  /** Selections are clipped to elements that match. */
  selector?: string;
  /** In order: names of Java sharers, "*" for all of them, and sharers in JavaScript. */
  sharers?: (string | Sharer)[];
  /** The address to link to, in place of the page's own. */
  shareUrl?: string;
  transformer?(rawText: string): string;
  popoverClass?: string;
  /** False to stay away on touch screens. */
  touch?: boolean;
  onOpen?(popover: HTMLElement, text: string, rawText: string): void;
  onClose?(): void;
  onShare?(sharer: string, text: string, link: string): void;
}

/** The server's answer for a selection. Outside its scope there is nothing but no sharers. */
export interface Reply {
  link: string;
  text?: string;
  permalink?: string | null;
  precision?: "passage" | "element" | "page";
  /** False if the server's copy of the page lacks the text. */
  verified?: boolean;
  sharers: { name: string; html: string }[];
}

/** A passage's text and context, and its start in code points. */
export interface Quote {
  exact: string;
  prefix?: string;
  suffix?: string;
  start?: number;
}

export interface Found extends Partial<Quote> {
  status: "exact" | "changed" | "ambiguous" | "gone";
  confidence?: number;
  range?: Range;
}
