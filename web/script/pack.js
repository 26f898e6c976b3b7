// Puts the files for the one tag into the npm package, with every bundled channel. It needs nothing installed.
import fs from "node:fs";
import path from "node:path";
import site from "./src/generated/defaults.js";

const resources = path.join(import.meta.dirname, "../src/main/resources/dev/pullquote/web");
const dist = path.join(import.meta.dirname, "dist");

fs.rmSync(dist, { recursive: true, force: true });
fs.cpSync(resources, dist, { recursive: true });
const serverless = path.join(dist, "pullquote-serverless.js");
const script = fs.readFileSync(serverless, "utf8").replace("globalThis.PULLQUOTE_SITE", () => JSON.stringify(site));
fs.writeFileSync(path.join(dist, "pullquote.js"), script);
fs.rmSync(serverless);
for (const name of ["forwarding", "redirect"]) fs.rmSync(path.join(dist, `pullquote-${name}.js`));
