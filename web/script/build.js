// Bundles the script into the web module's resources. Its output is committed, so that Maven alone builds the project.
// With --check it writes nothing, and fails if what is committed is not current.
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { minify } from "terser";

const source = path.join(import.meta.dirname, "src");
const resources = path.join(import.meta.dirname, "../src/main/resources/dev/pullquote/web");

/**
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} [options]
 */
async function bundle(entry, options) {
  const { outputFiles } = await build({
    entryPoints: [path.join(source, entry)],
    bundle: true,
    write: false,
    minify: true,
    format: "esm",
    target: "es2022",
    charset: "utf8",
    ...options,
  });
  return /** @type {import("esbuild").OutputFile[]} */ (outputFiles)[0].text;
}

/**
 * Gives the imports of one file another target.
 * @param {RegExp} filter
 * @param {import("esbuild").OnResolveResult} target
 * @returns {import("esbuild").Plugin[]}
 */
const replacing = (filter, target) => [
  { name: "replace", setup: (bundler) => bundler.onResolve({ filter }, () => target) },
];

/**
 * What few visits need is in files of its own. Each is whole, with no state that another needs, so none waits for a
 * second.
 */
const LAZY = {
  "arrival/arrive.js": "pullquote-arrival.js",
  "popover/view.js": "pullquote-popover.js",
  "anchors/resolve.js": "pullquote-anchors.js",
  "languages/translations.js": "pullquote-languages.js",
};

/** @type {import("esbuild").Plugin} */
const lazily = {
  name: "lazily",
  setup: (bundler) =>
    bundler.onResolve({ filter: /./ }, ({ kind, path: imported, resolveDir }) => {
      if (kind !== "dynamic-import") return undefined;
      return { path: `./${LAZY[path.relative(source, path.join(resolveDir, imported))]}`, external: true };
    }),
};

/**
 * @param {string} entry
 * @param {boolean} mayHaveServer
 */
async function script(entry, mayHaveServer = true) {
  const contents = `export const MAY_HAVE_SERVER = ${mayHaveServer};`;
  /** @type {import("esbuild").Plugin} */
  const flags = {
    name: "flags",
    setup: (bundler) => bundler.onLoad({ filter: /build-flags\.js$/ }, () => ({ contents })),
  };
  const bundled = await bundle(entry, {
    plugins: [flags, lazily, ...replacing(/\/site\.js$/, { path: path.join(source, "served-site.js") })],
  });
  return `${(await minify(bundled, { module: true, ecma: 2020, compress: { passes: 3 } })).code}\n`;
}

/** @type {(file: string, content: string) => void} */
function emit(file, content) {
  if (!process.argv.includes("--check")) {
    fs.writeFileSync(file, content);
  } else if (fs.readFileSync(file, "utf8") !== content) {
    console.error(`${path.relative(".", file)} is not current; run "npm run build" and commit it`);
    process.exitCode = 1;
  }
}

const styles = await bundle("pullquote.css");
emit(
  path.join(source, "generated/styles.js"),
  `// Written by build.js from pullquote.css.\nexport default ${JSON.stringify(styles.trim())};\n`,
);
emit(path.join(resources, "pullquote.css"), styles);
emit(path.join(resources, "pullquote.js"), await script("served.js"));
emit(path.join(resources, "pullquote-serverless.js"), await script("served.js", false));
emit(path.join(resources, "pullquote-forwarding.js"), await script("forwarding.js"));
emit(path.join(resources, "pullquote-redirect.js"), await bundle("sites/redirect.js", { format: "iife" }));
for (const [entry, name] of Object.entries(LAZY)) emit(path.join(resources, name), await script(entry));
const hooks = await bundle("react.js", {
  external: ["react"],
  plugins: replacing(/\/index\.js$/, { path: "./pullquote.js", external: true }),
});
emit(path.join(resources, "pullquote-react.js"), hooks);
