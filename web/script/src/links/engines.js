// Sets of browser engines, as bits. The manual's page on links says how the engines differ.
export const CHROMIUM = 1;
export const FIREFOX = 2;
export const WEBKIT = 4;
export const BROWSERS = CHROMIUM | FIREFOX | WEBKIT;

/** Not an engine, but any browser in which the styles come out otherwise, as on a smaller screen. */
export const OTHER_STYLES = 8;
export const ALL = BROWSERS | OTHER_STYLES;

/** What a link is made for, in order of preference. */
export const TARGETS = [ALL, BROWSERS, CHROMIUM | FIREFOX, CHROMIUM | WEBKIT, CHROMIUM];

/** @param {number} engines */
export const namesOf = (engines) => ["chromium", "firefox", "webkit"].filter((_, bit) => (engines >> bit) & 1);
