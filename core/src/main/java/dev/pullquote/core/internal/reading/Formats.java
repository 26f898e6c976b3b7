package dev.pullquote.core.internal.reading;

import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Chunker;
import dev.pullquote.api.Source;
import dev.pullquote.core.PlainTextChunker;
import dev.pullquote.core.io.Inputs;
import dev.pullquote.core.io.MediaTypes;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Chooses a document's chunker: by a stated type, else its label, its name and its content. */
final class Formats {
  /** Servers send these for what they do not know. */
  private static final Set<String> VAGUE =
      Set.of(
          "",
          "application/octet-stream",
          "binary/octet-stream",
          "application/zip",
          "application/x-zip-compressed",
          "application/gzip",
          "application/unknown");

  private static final String PLAIN_TEXT = "text/plain";

  private final List<Chunker> chunkers;

  Formats(List<Chunker> chunkers) {
    this.chunkers = chunkers;
  }

  /** The type to read a source as, whether or not a chunker takes it. */
  String typeOf(Source source, String subject) {
    String label = source.mediaType();
    String sniffed = MediaTypes.of(source);
    // A label that the content's signature belies is passed over, as is text that is none.
    boolean isBelied =
        !sniffed.equals(label) || (label.equals(PLAIN_TEXT) && MediaTypes.isBinary(source));
    if (source.isTypeStated() || (!VAGUE.contains(label) && !isBelied && isRead(label))) {
      return label;
    }
    String extension = extensionOf(source.name());
    List<Chunker> named =
        chunkers.stream().filter(chunker -> chunker.extensions().contains(extension)).toList();
    // A label that is understood by nobody still says that the content is none of ours.
    Supplier<List<Chunker>> recognizing =
        () ->
            VAGUE.contains(label) || isBelied
                ? chunkers.stream().filter(chunker -> chunker.recognizes(source)).toList()
                : List.of();
    if (named.isEmpty()) {
      String promised =
          VAGUE.contains(label) && !MediaTypes.isBinary(source)
              ? Inputs.mediaTypeOf(source.name())
              : "";
      if (!promised.isEmpty()) {
        return promised;
      }
      return only(recognizing.get(), subject)
          .map(chunker -> chunker.mediaTypeOf(""))
          .orElse(sniffed);
    } else if (named.size() == 1
        && (!MediaTypes.isBinary(source) || named.get(0).recognizes(source))) {
      return named.get(0).mediaTypeOf(extension);
    }
    List<Chunker> sure = recognizing.get();
    List<Chunker> both = named.stream().filter(sure::contains).toList();
    boolean nameDecides = sure.isEmpty() || !MediaTypes.isBinary(source);
    List<Chunker> either = nameDecides ? named : sure;
    Chunker chosen = only(both.isEmpty() ? either : both, subject).orElseThrow();
    String type = chosen.mediaTypeOf(named.contains(chosen) ? extension : "");
    // Binary content under the name of a text is what its signature says.
    return sure.isEmpty() && MediaTypes.isBinary(source) && type.startsWith("text/")
        ? sniffed
        : type;
  }

  /** The first chunker that takes a type. */
  Chunker chunkerFor(String type, String subject) {
    List<Chunker> taking =
        chunkers.stream().filter(chunker -> chunker.mediaTypes().contains(type)).toList();
    if (taking.isEmpty()) {
      String known =
          chunkers.stream()
              .flatMap(chunker -> chunker.mediaTypes().stream())
              .distinct()
              .sorted()
              .collect(Collectors.joining(", "));
      throw new BadInputException(
          subject
              + " is "
              + described(type)
              + ", which no chunker reads; add one"
              + (known.isEmpty() ? "" : ", or give " + known));
    }
    // Chunkers that claim no files may stand in for each other, and plain text for any.
    only(
        taking.stream()
            .filter(
                chunker ->
                    !chunker.extensions().isEmpty()
                        && !chunker.name().equals(PlainTextChunker.NAME))
            .toList(),
        subject);
    return taking.stream()
        .filter(chunker -> type.equals(PLAIN_TEXT) || !chunker.name().equals(PlainTextChunker.NAME))
        .findFirst()
        .orElse(taking.get(0));
  }

  private boolean isRead(String type) {
    return chunkers.stream().anyMatch(chunker -> chunker.mediaTypes().contains(type));
  }

  private static Optional<Chunker> only(List<Chunker> claimants, String subject) {
    if (claimants.size() > 1) {
      throw new BadInputException(
          "the chunkers "
              + claimants.stream()
                  .map(chunker -> chunker.name() + " (" + chunker.mediaTypeOf("") + ")")
                  .collect(Collectors.joining(" and "))
              + " both claim "
              + subject
              + "; state a type that only one of them reads, or remove one");
    }
    return claimants.stream().findFirst();
  }

  private static String extensionOf(String name) {
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf('/') ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
  }

  private static String described(String type) {
    if (type.startsWith("image/")) {
      return "an image (" + type + ")";
    }
    return type.equals("application/octet-stream") ? "binary data" : type;
  }
}
