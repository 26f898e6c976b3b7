package dev.pullquote.cli.internal.check;

import dev.pullquote.api.Page;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution;
import dev.pullquote.selectors.fragment.TextDirective;
import dev.pullquote.text.Urls;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A link that does not highlight its passage.
 *
 * @param mended the directive that would, or null
 * @param words what the page says now, if the passage was found
 */
record Fault(TextLink link, Cause cause, String reason, @Nullable String mended, String words) {
  enum Cause {
    CHANGED,
    GONE,
    AMBIGUOUS,
    UNREACHABLE,
    MALFORMED
  }

  static Fault of(TextLink link, Cause cause, String reason) {
    return new Fault(link, cause, reason, null, "");
  }

  /** Empty if the link lands. */
  static Optional<Fault> find(Pullquote pullquote, Page page, TextLink link) {
    if (TextDirective.parse(link.directive()).isEmpty()) {
      return Optional.of(of(link, Cause.MALFORMED, "browsers ignore this directive"));
    } else if (pullquote.follow(page, link.directive()).span().isPresent()) {
      return Optional.empty();
    }
    Resolution healed = pullquote.heal(page, link.directive());
    return Optional.of(
        switch (healed.status()) {
          case GONE ->
              of(link, Cause.GONE, healed.warning().orElse("the page no longer has the passage"));
          case AMBIGUOUS ->
              of(
                  link,
                  Cause.AMBIGUOUS,
                  healed.candidates().size() + " places are like the passage");
          case EXACT, CHANGED -> {
            String[] fresh = healed.link().orElseThrow().url().split(Urls.DIRECTIVES, 2);
            yield new Fault(
                link,
                Cause.CHANGED,
                "the link no longer matches"
                    + (fresh.length > 1 ? "" : ", and no directive can single the passage out"),
                fresh.length > 1 ? fresh[1] : null,
                healed.text().orElseThrow());
          }
        });
  }

  /** The words that the link asks for. */
  String oldWords() {
    return TextDirective.parse(link.directive()).stream()
        .map(terms -> terms.start() + (terms.end().isEmpty() ? "" : " … " + terms.end()))
        .findFirst()
        .orElse(link.directive());
  }
}
