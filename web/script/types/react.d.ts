import type { Options, Reply, Selected } from "../src/types.js";

/** The reader's finished selection, or null. */
export function useSelection(options?: Pick<Options, "document" | "selector">): Selected | null;
/** The link for the current selection, or null while there is none. */
export function useTextFragments(
  options?: Pick<Options, "document" | "selector" | "shareUrl" | "endpoint" | "heal">,
): Reply | null;
