// Bundles tools.js. Hypothesis publishes its anchoring modules only inside a source map.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { buildSync } from "esbuild";

const map = JSON.parse(readFileSync("node_modules/hypothesis/build/scripts/annotator.bundle.js.map", "utf8"));
map.sources.forEach((source, index) => {
  const [, path] = /^app:\/\/\/src\/([\w/-]+\.tsx?)$/.exec(source) ?? [];
  if (!path) return;
  mkdirSync(dirname(`hypothesis/${path}`), { recursive: true });
  writeFileSync(`hypothesis/${path}`, map.sourcesContent[index]);
});
buildSync({ entryPoints: ["tools.js"], bundle: true, globalName: "tools", outfile: "bundle.js" });
