// The script of a site that wants no popover: it only forwards, and shows where a link has led.
import { watchArrivals } from "./arrival/watch.js";

/** @param {string | URL} url */
export const locate = async (url) => (await import("./arrival/arrive.js")).locate(`${url}`);

watchArrivals(document, {}, new AbortController().signal, () => true);
