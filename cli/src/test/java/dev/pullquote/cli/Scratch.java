package dev.pullquote.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A test's own folder, with files in it. */
record Scratch(Path root) {
  Path write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), text);
  }

  String path(String name) {
    return root.resolve(name).toString();
  }
}
