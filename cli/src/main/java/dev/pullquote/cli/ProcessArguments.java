package dev.pullquote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Gets back the non-ASCII arguments that a JVM destroys under an ASCII locale. */
final class ProcessArguments {
  private ProcessArguments() {}

  /** The arguments read again as UTF-8 where that is needed and the system allows it. */
  static String[] repaired(String[] args) {
    if (!String.join("", args).contains("\ufffd")) {
      return args;
    }
    try {
      String line = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8);
      String[] all = line.split("\0", -1);
      int end = all.length - 1;
      return end > args.length ? Arrays.copyOfRange(all, end - args.length, end) : args;
    } catch (IOException notLinux) {
      return args;
    }
  }
}
