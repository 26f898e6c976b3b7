package dev.pullquote.web.internal.pages;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Percent;
import dev.pullquote.core.io.Folder;
import dev.pullquote.text.Urls;
import java.util.Optional;

/** A page of the site: its decoded path, and its query as it is encoded. */
public record Address(String path, String query) {
  private static final int LONGEST = 4096;

  /** From a path as a URL has it, perhaps with a query. */
  public static Address parse(String reference) {
    return tryParse(reference)
        .orElseThrow(
            () ->
                new BadInputException(
                    "the path must start with one slash, have no empty, hidden or climbing segment, and be under "
                        + LONGEST
                        + " characters"));
  }

  public static Optional<Address> tryParse(String reference) {
    String[] parts = Urls.withoutFragment(reference).split("\\?", 2);
    String path = Percent.decode(parts[0]);
    if (reference.length() > LONGEST || !Folder.isPlain(path)) {
      return Optional.empty();
    }
    return Optional.of(new Address(path, parts.length == 1 ? "" : Urls.legalize(parts[1])));
  }

  public String encodedPath() {
    return Urls.escape(path, "/-._~");
  }

  /** This address inside an application that is deployed under an encoded path. */
  public Optional<Address> inside(String root) {
    String prefix = Percent.decode(root);
    if (!path.startsWith(prefix + "/")) {
      return Optional.empty();
    }
    return Optional.of(new Address(path.substring(prefix.length()), query));
  }

  @Override
  public String toString() {
    return Urls.escape(path, "/-._~:@!$&*+,=") + (query.isEmpty() ? "" : "?" + query);
  }
}
