#!/usr/bin/env node
// Runs the command's jar, on the runtime of this platform's package or else on the system's Java.
import { spawn } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

const home = path.dirname(fileURLToPath(import.meta.url));
const platform = `pullquote-cli-${process.platform}-${process.arch}`;
const args = process.argv.slice(2);

/** The folder of this platform's runtime, if npm has installed it. */
function ownRuntime() {
  try {
    return path.join(path.dirname(createRequire(import.meta.url).resolve(`${platform}/package.json`)), "runtime");
  } catch {
    return undefined;
  }
}

/** @param {string} name */
const optionsOf = (name) => path.join(home, "jvm", `${name}.options`);

const runtime = ownRuntime() ?? process.env.JAVA_HOME;
const options = [
  `@${optionsOf("all")}`,
  `@${fs.existsSync(optionsOf(args[0])) ? optionsOf(args[0]) : optionsOf("short")}`,
  `-Dpullquote.progress=${!!process.stderr.isTTY}`,
  ...(process.env.PULLQUOTE_OPTS?.split(/\s+/).filter(Boolean) ?? []),
];
// Under an ASCII locale the JVM destroys non-ASCII arguments and file names.
const { LC_ALL, LC_CTYPE, LANG } = process.env;
const isAscii = /^(C|POSIX)$/.test(LC_ALL || LC_CTYPE || LANG || "C");
const java = spawn(
  runtime ? path.join(runtime, "bin", "java") : "java",
  [...options, "-jar", path.join(home, "pullquote.jar"), ...args],
  {
    stdio: "inherit",
    env: isAscii ? { ...process.env, LC_ALL: "C.UTF-8" } : process.env,
  },
);

for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"]))
  process.on(signal, () => java.kill(signal));
java.on("error", () => {
  console.error(`pullquote: there is no Java to run on; install ${platform} if it exists, or else Java 17 or later`);
  process.exit(2);
});
java.on("exit", (status, signal) => process.exit(signal ? 128 + os.constants.signals[signal] : status));
