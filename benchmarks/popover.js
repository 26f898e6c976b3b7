// Times the popover, from the mouse button's release to the frame that shows it, against reading the page's innerText.
// node benchmarks/popover.js PAGE.html...
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import { chromium } from "playwright-core";

const SELECTIONS = 15;
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "popover-"));
execFileSync(path.join(import.meta.dirname, "../pullquote"), ["script", folder]);

let pageFile = "";
const server = http.createServer((request, response) => {
  const own = /^\/pullquote\.(js|css)$/.exec(request.url);
  response.setHeader("Content-Type", `text/${{ js: "javascript", css: "css" }[own?.[1]] ?? "html"}; charset=utf-8`);
  // The page's own scripts and outside resources stay off.
  response.setHeader("Content-Security-Policy", `default-src 'none'; style-src 'self' 'unsafe-inline'; script-src http://${request.headers.host}/pullquote.js`);
  response.end(own ? fs.readFileSync(folder + request.url) : request.url === "/" ? fs.readFileSync(pageFile) : "");
});
await new Promise((ready) => server.listen(0, "127.0.0.1", ready));
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
  args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--disable-background-networking"],
});

/** Runs in the page. */
async function measure(count) {
  let opened;
  (await import("/pullquote.js")).default({ onOpen: () => opened() }).init();
  const frame = () => new Promise(requestAnimationFrame);
  const paragraphs = [...document.querySelectorAll("p")].filter((paragraph) => paragraph.checkVisibility({ visibilityProperty: true }) && paragraph.innerText.length > 40);
  const times = [];
  for (let i = 0; i < count; i++) {
    const paragraph = paragraphs[Math.floor((i * paragraphs.length) / count)];
    paragraph.scrollIntoView({ block: "center", behavior: "instant" });
    document.dispatchEvent(new PointerEvent("pointerdown", { pointerType: "mouse" }));
    getSelection().removeAllRanges();
    await frame();
    getSelection().selectAllChildren(paragraph);
    await new Promise((rested) => setTimeout(rested, 300));
    const began = performance.now();
    await new Promise((resolve, reject) => {
      opened = resolve;
      setTimeout(reject, 5000, Error(`no popover for ${paragraph.outerHTML.slice(0, 200)}`));
      document.dispatchEvent(new PointerEvent("pointerup", { pointerType: "mouse" }));
    });
    await frame();
    times.push(performance.now() - began);
  }
  const began = performance.now();
  const { length } = document.body.innerText;
  return { times, length, innerText: performance.now() - began };
}

const rows = {};
for (pageFile of process.argv.slice(2)) {
  const tab = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await tab.goto(`http://127.0.0.1:${server.address().port}/`);
  const { times, length, innerText } = await tab.evaluate(measure, SELECTIONS);
  const [first] = times;
  const median = times.sort((one, other) => one - other)[SELECTIONS >> 1];
  rows[path.basename(pageFile)] = {
    KB: Math.round(fs.statSync(pageFile).size / 1000),
    characters: length,
    "first ms": Math.round(first),
    "median ms": Math.round(median),
    "median over innerText": Math.round(median / innerText),
  };
  await tab.close();
}
console.table(rows);
await browser.close();
server.close();
fs.rmSync(folder, { recursive: true });
