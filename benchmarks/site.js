// Times `pullquote site --was` beside Pagefind.
// node benchmarks/site.js [PAGES]...: on seeded sites, where it also counts the bytes of index that a reader fetches.
// node benchmarks/site.js --was OLD --now NEW [COPIES]...: on copies of a real site, each with its letters shifted.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { dirname, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { listOf, words } from "./words.js";

const PULLQUOTE = fileURLToPath(new URL("../pullquote", import.meta.url));
const READERS = 10;
const ROUNDS = 5;
/** @type {Record<string, string>} */
const TYPES = { ".js": "text/javascript", ".css": "text/css", ".html": "text/html" };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { was: { type: "string" }, now: { type: "string" } },
});
const usualSizes = values.was ? [1, 10] : [500, 5000];
const sizes = positionals.length ? positionals.map(Number) : usualSizes;

/** @type {(file: string, html: string) => void} */
function save(file, html) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, html);
}

/** @param {string} folder */
const pagesIn = (folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".html"));

/**
 * Copies of a site that share no words with each other. Tags and character references stay.
 * @type {(site: string, folder: string, copies: number) => void}
 */
function multiply(site, folder, copies) {
  for (const path of pagesIn(site)) {
    const html = readFileSync(join(site, path), "utf8");
    for (let copy = 0; copy < copies; copy++) {
      /** @param {string} found */
      const shifted = (found) =>
        found[1] ? found : String.fromCharCode(97 + ((found.charCodeAt(0) - 97 + copy) % 26));
      save(join(folder, `copy${copy}`, path), html.replace(/<[^>]*>|&#?\w+;|[a-z]/g, shifted));
    }
  }
}

/**
 * Pages of 800 words. In the new build every tenth has another address.
 * @param {string} folder
 * @param {number} size
 * @returns {{path: string, quote: string}[]} passages of pages that have moved
 */
function build(folder, size) {
  const moved = listOf(size, (index) => {
    const sentences = listOf(5, () => listOf(8, () => words(20) + "."));
    const sections = sentences.map((each, at) => `<h2 id="s${at}">${words(3)}</h2><p>${each.join(" ")}</p>`);
    const html = `<!doctype html><html lang="en"><title>${index}</title><body><main>${sections.join("")}</main>`;
    const path = `part${index % 50}/page${index}.html`;
    for (const file of [`old/${path}`, index % 10 ? `new/${path}` : `new/moved/${index}.html`])
      save(join(folder, file), html);
    return index % 10 ? [] : [{ path, quote: sentences[2][3] }];
  });
  return moved.flat().slice(0, READERS);
}

/** @type {(command: string, ...args: string[]) => string} */
const run = (command, ...args) =>
  execFileSync(command, args, {
    encoding: "utf8",
    maxBuffer: 1 << 28,
    env: { ...process.env, PULLQUOTE_OPTS: "-Xmx1g" },
  });

/** @param {() => unknown} job */
function secondsOf(job) {
  const start = performance.now();
  job();
  return (performance.now() - start) / 1000;
}

/**
 * The mean bytes of index, with gzip, that a first visit fetches. The ledger does not know the link's page,
 * so the words alone must lead to it.
 * @param {string} folder
 * @param {{path: string, quote: string}[]} passages
 */
async function bytesForAReader(folder, passages) {
  let bytes = 0;
  const server = createServer((request, response) => {
    const [url] = String(request.url).split("?");
    try {
      const content = readFileSync(join(folder, "site", url));
      if (url.startsWith("/pullquote/") && !/\.(js|css)$/.test(url)) bytes += gzipSync(content).length;
      response.setHeader("Content-Type", TYPES[extname(url)] ?? "application/octet-stream").end(content);
    } catch {
      response.writeHead(404, { "Content-Type": "text/html" }).end(readFileSync(join(folder, "site/404.html")));
    }
  }).listen(0, "127.0.0.1");
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
  const origin = `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}`;
  for (const { path, quote } of passages) {
    const options = ["--quote", quote, "--url", `${origin}/unknown/${path}`, "--heal", "--json"];
    const page = await browser.newPage();
    await page.goto(JSON.parse(run(PULLQUOTE, "share", join(folder, "old", path), ...options)).link, {
      waitUntil: "commit",
    });
    await page.waitForURL(/\/moved\//);
    await page.close();
  }
  await browser.close();
  server.close();
  return Math.round(bytes / passages.length);
}

/**
 * Prepares fresh copies of the new build as `site`, and tells the round with the median ratio.
 * @param {string} folder
 */
function race(folder) {
  const [old, site, found] = ["old", "site", "found"].map((name) => join(folder, name));
  const rounds = listOf(ROUNDS, () => {
    for (const made of [site, found]) rmSync(made, { recursive: true, force: true });
    cpSync(join(folder, "new"), site, { recursive: true });
    const pagefind = secondsOf(() =>
      run(join(work, "node_modules/.bin/pagefind"), "--site", site, "--output-path", found),
    );
    const ours = secondsOf(() => run(PULLQUOTE, "site", site, "--was", old));
    return { ours, pagefind, ratio: ours / pagefind };
  });
  const { ours, pagefind, ratio } = rounds.sort((one, other) => one.ratio - other.ratio)[ROUNDS >> 1];
  const pages = pagesIn(join(folder, "new")).length;
  return `${pages} pages: ${ours.toFixed(2)} s, ${ratio.toFixed(2)} of Pagefind's ${pagefind.toFixed(2)} s`;
}

const work = mkdtempSync(join(tmpdir(), "pullquote-"));
try {
  run(PULLQUOTE, "--version");
  run("npm", "install", "--silent", "--prefix", work, "pagefind@1.6.0");
  for (const size of sizes) {
    const folder = join(work, String(size));
    if (values.was && values.now) {
      multiply(values.was, join(folder, "old"), size);
      multiply(values.now, join(folder, "new"), size);
      console.log(race(folder));
    } else {
      const passages = build(folder, size);
      console.log(`${race(folder)}; a reader fetches ${await bytesForAReader(folder, passages)} bytes`);
    }
  }
} finally {
  rmSync(work, { recursive: true });
}
