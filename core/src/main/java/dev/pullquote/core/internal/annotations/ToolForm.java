package dev.pullquote.core.internal.annotations;

import dev.pullquote.api.Locator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The records of one tool that does not write W3C selectors. */
interface ToolForm {
  List<ToolForm> ALL =
      List.of(new Readium(), new Zotero(), new WebHighlighter(), new AnnotatorJs());

  /** The form of a record, if it is one of these and names any passage. */
  static Optional<ToolForm> of(Map<?, ?> record) {
    return ALL.stream().filter(form -> !form.passagesOf(record).isEmpty()).findFirst();
  }

  /** The selectors of each of a record's passages; none if it is of another form. */
  List<List<Locator>> passagesOf(Map<?, ?> record);

  /** Puts the new place of a record's only passage into it. */
  void renew(Map<Object, @Nullable Object> record, NewPlace place);

  /** These records keep the words that were first annotated in a field of their own. */
  static Stream<Locator> quoteOf(Map<?, ?> record, @Nullable Object words) {
    if (!(words instanceof String exact) || exact.isBlank()) {
      return Stream.empty();
    }
    Locator quote = Locator.of(NewPlace.QUOTE).with("exact", exact);
    Object original = record.get(NewPlace.ORIGINAL);
    return Stream.of(original == null ? quote : quote.with(NewPlace.ORIGINAL, original));
  }

  static List<List<Locator>> onePassage(Stream<Locator> quote, Stream<Locator> places) {
    List<Locator> selectors = Stream.concat(quote, places).toList();
    return selectors.isEmpty() ? List.of() : List.of(selectors);
  }
}
