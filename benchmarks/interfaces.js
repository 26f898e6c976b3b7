// Times making a link, resolving an edited passage and checking a quote through each interface, on a small and a large
// page. The baseline is Chromium's time to parse that page.
// After `mvn package`: node benchmarks/interfaces.js [COMMAND]...
// A COMMAND is another way to start ours, such as the npm package's.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";
import { listOf, words } from "./words.js";

const PULLQUOTE = join(import.meta.dirname, "../pullquote");
const JAR = join(import.meta.dirname, "target/benchmarks.jar");
const SENTENCES = { small: 40, large: 2500 };
const PASSAGES = 20;
const ROUNDS = 10;

const folder = mkdtempSync(join(tmpdir(), "interfaces-"));
const rows = {};

function record(way, work, size, millis) {
  rows[`${way}: ${work}`] = { ...rows[`${way}: ${work}`], [`${size}, ms`]: +millis.toPrecision(2) };
}

/** The time for one of some items, in the median round. */
async function millisFor(items, rounds, work) {
  const times = [];
  while (times.length < rounds) {
    const began = performance.now();
    for (const item of items) await work(item);
    times.push((performance.now() - began) / items.length);
  }
  return times.sort((one, other) => one - other)[rounds >> 1];
}

/** Starts a command that goes on, and gives what reads its next line. */
function launch(...args) {
  const child = spawn(PULLQUOTE, args, { stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  return { child, next: async () => (await lines.next()).value };
}

function requireFound({ status, error }) {
  if (status !== "exact" && status !== "changed") throw Error(`a passage was not found: ${error ?? status}`);
}

/** Runs in the page. Each round is a task of its own, so the page's styles are read anew. */
async function inScript([selectors, html, rounds]) {
  const { link, resolve } = await import("/pullquote/pullquote.js");
  const ranges = (await resolve(selectors, { endpoint: "" })).map(({ range }) => range);
  async function median(count, work) {
    const times = [];
    while (times.length < rounds) {
      await new Promise((next) => setTimeout(next));
      const began = performance.now();
      await work();
      times.push((performance.now() - began) / count);
    }
    return times.sort((one, other) => one - other)[rounds >> 1];
  }
  return {
    parse: await median(1, () => new DOMParser().parseFromString(html, "text/html")),
    link: await median(ranges.length, () => ranges.map((range) => link(range))),
    resolve: await median(ranges.length, () => resolve(selectors, { endpoint: "" })),
  };
}

execFileSync(PULLQUOTE, ["--version"]);
const batch = launch("batch", "--threads", "1");
const server = launch("serve", folder, "--port", "0");
const origin = /http:\/\/[^/\s]+/.exec(await server.next())[0];
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
});

async function ask(request) {
  batch.child.stdin.write(`${JSON.stringify(request)}\n`);
  const reply = JSON.parse(await batch.next());
  requireFound(reply);
  return reply;
}

async function post(route, body) {
  const headers = { "Content-Type": "application/json" };
  const response = await fetch(`${origin}/pullquote/${route}`, { method: "POST", headers, body: JSON.stringify(body) });
  if (!response.ok) throw Error(await response.text());
  return response.json();
}

async function measure(size, count) {
  const sentences = listOf(count, () => `${words(20)}.`);
  const html = `<!doctype html><html lang="en"><title>${size}</title><body><p>${sentences.join("\n<p>")}`;
  const quotes = listOf(PASSAGES, (index) => sentences[(index * count) / PASSAGES]);
  const edited = quotes.reduce((text, quote) => text.replace(quote, quote.replace(" ", " and then ")), html);
  const [page, later] = [join(folder, `${size}.html`), join(folder, `${size}-later.html`)];
  writeFileSync(page, html);
  writeFileSync(later, edited);
  const passages = [];
  for (const quote of quotes) passages.push({ quote, ...(await ask({ op: "describe", page, quote })) });
  writeFileSync(join(folder, "anchor.json"), JSON.stringify(passages[0].selectors));

  const calls = execFileSync("java", ["-cp", JAR, "dev.pullquote.benchmarks.Calls", page, later, ...quotes]);
  for (const [name, millis] of Object.entries(JSON.parse(calls))) record("Java", name, size, millis);
  const warm = {
    batch: {
      link: ({ start, end }) => ask({ op: "describe", page, start, end, only: ["link"], heal: true }),
      resolve: ({ selectors }) => ask({ op: "resolve", page: later, selectors }),
      quote: ({ quote }) => ask({ op: "resolve", page: later, quote }),
    },
    servlet: {
      link: ({ selectors }) => post("share", { path: `/${size}.html`, selectors }),
      resolve: ({ selectors }) => post("resolve", { path: `/${size}-later.html`, passages: [selectors] }),
    },
  };
  for (const [way, works] of Object.entries(warm)) {
    for (const [name, work] of Object.entries(works)) record(way, name, size, await millisFor(passages, ROUNDS, work));
  }
  for (const command of [PULLQUOTE, ...process.argv.slice(2)]) {
    const way = command === PULLQUOTE ? "command" : command;
    const runs = {
      link: ["share", page, "--quote", quotes[0], "--heal"],
      resolve: ["find", later, "--anchor", join(folder, "anchor.json")],
      quote: ["find", later, "--quote", quotes[0]],
    };
    for (const [name, args] of Object.entries(runs))
      record(way, name, size, await millisFor([args], 3, () => execFileSync(command, args)));
  }
  const tab = await browser.newPage();
  await tab.goto(`${origin}/${size}-later.html`);
  const { parse, ...script } = await tab.evaluate(inScript, [passages.map(({ selectors }) => selectors), html, ROUNDS]);
  for (const [name, millis] of Object.entries(script)) record("script", name, size, millis);
  record("baseline", "Chromium parses the page", size, parse);
}

try {
  for (const [size, count] of Object.entries(SENTENCES)) await measure(size, count);
  console.table(rows);
} finally {
  await browser.close();
  batch.child.stdin.end();
  server.child.kill();
  await once(server.child, "exit");
  rmSync(folder, { recursive: true });
}
