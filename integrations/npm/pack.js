// Packs pullquote-cli and this platform's runtime, once Maven has built the command's jar. It needs a JDK's jlink.
// node integrations/npm/pack.js VERSION DIR [URL], where URL is the project's public repository.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

const PLATFORMS = ["linux-x64", "linux-arm64", "darwin-x64", "darwin-arm64", "win32-x64"];
const MODULES = "java.base,java.desktop,java.management,java.naming,java.net.http,java.security.jgss,java.sql";
const PROVIDERS = "jdk.charsets,jdk.crypto.ec,jdk.unsupported,jdk.zipfs";

const here = path.dirname(fileURLToPath(import.meta.url));
const root = path.join(here, "../..");
const [version, out, url] = process.argv.slice(2);
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "pullquote-"));
const own = JSON.parse(fs.readFileSync(path.join(here, "package.json"), "utf8"));
const shared = { version, ...(url && { homepage: url, repository: `git+${url}` }) };

/**
 * @param {object} description
 * @param {Record<string, string>} files by their names in the package
 */
function pack(description, files) {
  const folder = fs.mkdtempSync(path.join(scratch, "package-"));
  for (const [name, file] of Object.entries(files))
    fs.cpSync(file, path.join(folder, name), { recursive: true, dereference: true });
  fs.writeFileSync(path.join(folder, "package.json"), JSON.stringify({ ...description, ...shared }, null, 2));
  execFileSync("npm", ["pack", "--silent", folder], { cwd: out, shell: process.platform === "win32" });
}

fs.mkdirSync(out, { recursive: true });
pack(
  { ...own, optionalDependencies: Object.fromEntries(PLATFORMS.map((name) => [`${own.name}-${name}`, version])) },
  {
    "pullquote.js": path.join(here, "pullquote.js"),
    "README.md": path.join(here, "README.md"),
    LICENSE: path.join(root, "LICENSE"),
    "pullquote.jar": path.join(root, "cli/target/pullquote.jar"),
    jvm: path.join(root, "cli/src/main/jvm"),
  },
);

const runtime = path.join(scratch, "runtime");
const jlink = process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, "bin", "jlink") : "jlink";
const trimmed = ["--strip-java-debug-attributes", "--no-header-files", "--no-man-pages", "--compress=1"];
execFileSync(jlink, ["--add-modules", `${MODULES},${PROVIDERS}`, ...trimmed, "--output", runtime]);
// An archive of the JDK's own classes shortens every start.
execFileSync(path.join(runtime, "bin", "java"), ["-Xshare:dump"]);
const report = /** @type {any} */ (process.report.getReport());
pack(
  {
    name: `${own.name}-${process.platform}-${process.arch}`,
    description: `The Java runtime that ${own.name} runs on.`,
    license: "GPL-2.0-only WITH Classpath-exception-2.0",
    os: [process.platform],
    cpu: [process.arch],
    ...(process.platform === "linux" && { libc: [report.header.glibcVersionRuntime ? "glibc" : "musl"] }),
  },
  { runtime },
);
fs.rmSync(scratch, { recursive: true });
