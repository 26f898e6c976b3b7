// Times the popover, from the mouse button's release to the frame that shows it with its link.
// Then, on a page of 50,000 words, times following a mark against making a first link.
// node benchmarks/popover.js [--drag=MILLIS] [--selections=N] [--beside=COMMAND] PAGE.html...
// COMMAND is another build's `pullquote`, whose first selection is timed in the same run.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { chromium } from "playwright-core";

const WORDS = 50_000;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    drag: { type: "string", default: "300" },
    selections: { type: "string", default: "10" },
    beside: { type: "string" },
  },
});
const work = fs.mkdtempSync(path.join(os.tmpdir(), "popover-"));
const [ours, theirs] = [path.join(work, "ours"), path.join(work, "other")];
execFileSync(path.join(import.meta.dirname, "../pullquote"), ["script", ours]);
if (values.beside) execFileSync(values.beside, ["script", theirs]);

let folder = ours;
let html = "";
const server = http.createServer((request, response) => {
  const own = /^\/own\/[\w-]+\.(js|css)$/.exec(request.url);
  response.setHeader("Content-Type", `text/${{ js: "javascript", css: "css" }[own?.[1]] ?? "html"}; charset=utf-8`);
  // The page's own scripts and outside resources stay off.
  response.setHeader(
    "Content-Security-Policy",
    `default-src 'none'; style-src 'self' 'unsafe-inline'; script-src http://${request.headers.host}/own/`,
  );
  response.end(
    own ? fs.readFileSync(path.join(folder, path.basename(request.url))) : (request.url === "/" && html) || "",
  );
});
await new Promise((ready) => server.listen(0, "127.0.0.1", ready));
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
  args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--disable-background-networking"],
});

/** Runs in the page. */
async function measure([count, dragMillis]) {
  let opened;
  (await import(`${location.origin}/own/pullquote.js`)).default({ heal: true, onOpen: () => opened() }).init();
  const frame = () => new Promise(requestAnimationFrame);
  const paragraphs = [...document.querySelectorAll("p")].filter(
    (paragraph) => paragraph.checkVisibility({ visibilityProperty: true }) && paragraph.innerText.length > 40,
  );
  const times = [];
  for (let i = 0; i < count && paragraphs.length; i++) {
    const paragraph = paragraphs[Math.floor((i * paragraphs.length) / count)];
    paragraph.scrollIntoView({ block: "center", behavior: "instant" });
    document.dispatchEvent(new PointerEvent("pointerdown", { pointerType: "mouse" }));
    getSelection().removeAllRanges();
    await frame();
    getSelection().selectAllChildren(paragraph);
    await new Promise((rested) => setTimeout(rested, dragMillis));
    const began = performance.now();
    await new Promise((resolve, reject) => {
      opened = resolve;
      setTimeout(reject, 5000, Error(`no popover for ${paragraph.outerHTML.slice(0, 200)}`));
      document.dispatchEvent(new PointerEvent("pointerup", { pointerType: "mouse" }));
    });
    await frame();
    times.push(performance.now() - began);
  }
  return times;
}

/** Runs in the page. The code is cold, as it is for a reader. */
async function once(url) {
  const { follow, link } = await import(`${location.origin}/own/pullquote.js`);
  await import("/own/pullquote-arrival.js");
  const range = new Range();
  range.selectNodeContents(document.querySelector("p:nth-child(200)"));
  document.body.getBoundingClientRect();
  const began = performance.now();
  const result = url ? (await follow(url)).status : link(range, { heal: true }).url;
  return { result, millis: performance.now() - began };
}

async function inFreshTab(content, task, argument, scripts = ours) {
  [html, folder] = [content, scripts];
  const tab = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await tab.goto(`http://127.0.0.1:${server.address().port}/`);
  return tab.evaluate(task, argument).finally(() => tab.close());
}

const percentile = (times, share) =>
  Math.round(times.toSorted((one, other) => one - other)[Math.ceil(times.length * share) - 1]);
const summary = (times) => ({
  count: times.length,
  "median ms": percentile(times, 0.5),
  "95% ms": percentile(times, 0.95),
  "most ms": percentile(times, 1),
});

const pages = [];
const besides = [];
const paragraphs = [];
for (const file of positionals) {
  const content = fs.readFileSync(file);
  pages.push(await inFreshTab(content, measure, [Number(values.selections), Number(values.drag)]));
  if (values.beside) besides.push(...(await inFreshTab(content, measure, [1, Number(values.drag)], theirs)));
  paragraphs.push(
    ...(await inFreshTab(content, () =>
      [...document.querySelectorAll("p:not(:has(script, style))")].map((paragraph) => paragraph.outerHTML),
    )),
  );
}
console.table({
  "first selection": summary(pages.flatMap((times) => times.slice(0, 1))),
  ...(values.beside && { "the other build's": summary(besides) }),
  "every selection": summary(pages.flat()),
});

const wordsIn = (markup) =>
  markup
    .replace(/<[^>]*>/g, "")
    .trim()
    .split(/\s+/).length;
let words = 0;
const long = [...new Set(paragraphs)]
  .filter((paragraph) => wordsIn(paragraph) > 20)
  .filter((paragraph) => {
    words += wordsIn(paragraph);
    return words <= WORDS;
  })
  .join("\n");
if (words < WORDS) throw Error(`the pages have ${words} words in paragraphs, and ${WORDS} are needed`);
const edited = long
  .split("</p>")
  .map((paragraph, i) => (i === 199 ? paragraph.replace(/ (\w+) (?![^<]*>)/, " a new $1 ") : paragraph))
  .join("</p>");
const [making, following] = [[], []];
for (let round = 0; round < 9; round++) {
  const made = await inFreshTab(long, once);
  const followed = await inFreshTab(edited, once, made.result);
  if (followed.result !== "changed") throw Error(`the passage is ${followed.result}`);
  making.push(made.millis);
  following.push(followed.millis);
}
console.table({ "a first link": summary(making), "following its mark": summary(following) });
await browser.close();
server.close();
fs.rmSync(work, { recursive: true });
