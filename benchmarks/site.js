// Times `pullquote site --was` beside Pagefind on seeded sites, and counts the bytes of index that a reader fetches.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { dirname, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { listOf, words } from "./words.js";

const PULLQUOTE = fileURLToPath(new URL("../pullquote", import.meta.url));
const READERS = 10;
/** @type {Record<string, string>} */
const TYPES = { ".js": "text/javascript", ".css": "text/css", ".html": "text/html" };
const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [500, 5000];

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
    for (const file of [`old/${path}`, index % 10 ? `new/${path}` : `new/moved/${index}.html`]) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), html);
    }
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
      const content = readFileSync(join(folder, "new", url));
      if (url.startsWith("/pullquote/") && !/\.(js|css)$/.test(url)) bytes += gzipSync(content).length;
      response.setHeader("Content-Type", TYPES[extname(url)] ?? "application/octet-stream").end(content);
    } catch {
      response.writeHead(404, { "Content-Type": "text/html" }).end(readFileSync(join(folder, "new/404.html")));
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

const work = mkdtempSync(join(tmpdir(), "pullquote-"));
try {
  run(PULLQUOTE, "--version");
  run("npm", "install", "--silent", "--prefix", work, "pagefind@1.6.0");
  for (const size of sizes) {
    const folder = join(work, String(size));
    const passages = build(folder, size);
    const [old, site] = [join(folder, "old"), join(folder, "new")];
    const pagefind = secondsOf(() =>
      run(join(work, "node_modules/.bin/pagefind"), "--site", site, "--output-path", join(folder, "found")),
    );
    const ours = secondsOf(() => run(PULLQUOTE, "site", site, "--was", old));
    const bytes = await bytesForAReader(folder, passages);
    console.log(
      `${size} pages: ${ours.toFixed(1)} s, Pagefind ${pagefind.toFixed(1)} s; a reader fetches ${bytes} bytes`,
    );
  }
} finally {
  rmSync(work, { recursive: true });
}
