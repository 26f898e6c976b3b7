/** @import { Options, Reply, Selected } from "./types.js" */
import { useEffect, useState } from "react";
import { share, subscribe } from "./index.js";

/**
 * The reader's finished selection, or null.
 * @param {Pick<Options, "document" | "selector">} options
 */
export function useSelection({ document, selector } = {}) {
  const [selected, setSelected] = useState(/** @type {Selected | null} */ (null));
  useEffect(() => {
    const unsubscribe = subscribe(setSelected, { document, selector });
    return () => {
      unsubscribe();
      setSelected(null);
    };
  }, [document, selector]);
  return selected;
}

/**
 * The link for the current selection, or null while there is none.
 * @param {Pick<Options, "document" | "selector" | "shareUrl" | "endpoint" | "heal">} options
 */
export function useTextFragments({ document, selector, shareUrl, endpoint, heal } = {}) {
  const selected = useSelection({ document, selector });
  const [reply, setReply] = useState(/** @type {Reply | null} */ (null));
  useEffect(() => {
    if (!selected) return;
    let current = true;
    share(selected, { document, shareUrl, endpoint, heal }).then(
      (answer) => current && answer.link && setReply(answer),
      console.warn,
    );
    return () => {
      current = false;
      setReply(null);
    };
  }, [selected, document, shareUrl, endpoint, heal]);
  return reply;
}
