/** @import { Channel } from "../types.js" */

/**
 * Whether a sharer is given as data: by a template, or as changes to the one of its name.
 * @param {any} sharer
 * @returns {sharer is Channel}
 */
export const isChannel = (sharer) =>
  typeof sharer === "object" && !!(sharer.template?.pattern || !(sharer.render || sharer.html));
