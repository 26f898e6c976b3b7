import type {
  Arrival,
  Destination,
  Found,
  HighlightOptions,
  Layer,
  LayerOptions,
  Link,
  LinkOptions,
  Options,
  Popover,
  Reply,
  Selected,
  Selector,
} from "../src/types.js";

export type {
  Arrival,
  Channel,
  Destination,
  Found,
  HighlightOptions,
  Layer,
  LayerOptions,
  Link,
  LinkOptions,
  Messages,
  Options,
  Popover,
  Quote,
  Reply,
  Selected,
  Selector,
  Sharer,
  Template,
} from "../src/types.js";

/** Makes a popover, which starts with `init()`. */
export default function pullquote(options?: Options): Popover;
/** The most precise link that lands on a range. It needs no server. */
export function link(range: Range, options?: LinkOptions): Link;
/** Where a link's mark leads on this page, which is left as it is. */
export function follow(url: string | URL, options?: Pick<Options, "document">): Promise<Arrival>;
/** Where an address on this site leads now. It changes nothing. */
export function locate(url: string | URL): Promise<Destination>;

/** Calls the listener with each finished selection, and with null when it ends. Returns what unsubscribes. */
export function subscribe(listener: (selected: Selected | null) => void, options?: Options): () => void;
/** The link and the buttons for a selection. */
export function share(selected: Selected, options?: Options): Promise<Reply>;
/** The W3C selectors of a range. */
export function describe(range: Range): Selector[];
/** Finds stored passages, each a list of selectors. */
export function resolve(passages: Selector[][], options?: Options): Promise<Found[]>;
/** Resolves and highlights stored passages, in place of earlier ones of the same names. */
export function highlight(passages: Selector[][], options?: HighlightOptions): Promise<Found[]>;
/** Starts a layer of highlights, which are added and removed by their ids. */
export function layer<Id = string>(options?: LayerOptions<Id>): Promise<Layer<Id>>;
