package dev.pullquote.cli.internal.check;

import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution;
import dev.pullquote.selectors.fragment.TextDirective;
import dev.pullquote.text.Locators;
import dev.pullquote.text.Urls;
import org.jspecify.annotations.Nullable;

/**
 * What became of a link.
 *
 * @param mend what would make it land, or null
 * @param words what the page says now, if the passage was found again
 */
record Outcome(
    TextLink link, Status status, String reason, TextLink.@Nullable Mend mend, String words) {
  enum Status {
    OK,
    FIXED,
    CHANGED,
    GONE,
    AMBIGUOUS,
    UNREACHABLE,
    MALFORMED,
    UNCHECKED,
    EXCLUDED;

    boolean isFault() {
      return this != OK && this != FIXED && this != UNCHECKED && this != EXCLUDED;
    }
  }

  static Outcome of(TextLink link, Status status, String reason) {
    return new Outcome(link, status, reason, null, "");
  }

  static Outcome find(Pullquote pullquote, Page page, TextLink link) {
    if (TextDirective.parse(link.directive()).isEmpty()) {
      return of(link, Status.MALFORMED, "browsers ignore this directive");
    }
    boolean lands = pullquote.follow(page, link.directive()).span().isPresent();
    // A mark is made of the published page, which a source may not equal word for word.
    boolean asksMark = link.mark() != null && (!lands || page.structure().isPresent());
    Resolution marked =
        asksMark
            ? pullquote.heal(page, link.fragment() + Urls.DIRECTIVES + link.directive())
            : null;
    if (lands && (marked == null || marked.status() != Resolution.Status.CHANGED)) {
      return of(link, Status.OK, "");
    }
    Resolution healed =
        marked != null && marked.span().isPresent()
            ? marked
            : pullquote.heal(page, link.directive());
    return switch (healed.status()) {
      case GONE ->
          of(link, Status.GONE, healed.warning().orElse("the page no longer has the passage"));
      case AMBIGUOUS ->
          of(link, Status.AMBIGUOUS, healed.candidates().size() + " places are like the passage");
      case EXACT, CHANGED ->
          mended(link.mark() == null ? pullquote : pullquote.healing(), link, healed);
    };
  }

  private static Outcome mended(Pullquote pullquote, TextLink link, Resolution healed) {
    Span span = healed.span().orElseThrow();
    String fresh = pullquote.link(healed.page(), span).url();
    int directives = fresh.indexOf(Urls.DIRECTIVES);
    String directive = directives < 0 ? "" : fresh.substring(directives + Urls.DIRECTIVES.length());
    boolean lands =
        !directive.isEmpty()
            && pullquote
                .follow(healed.page(), directive)
                .span()
                .flatMap(span::intersection)
                .isPresent();
    if (!lands && link.mark() != null && healed.status() == Resolution.Status.EXACT) {
      return of(link, Status.OK, "");
    }
    String mark = link.mark() == null ? "" : Locators.markIn(fresh).orElse("");
    return new Outcome(
        link,
        Status.CHANGED,
        "the link no longer matches"
            + (lands ? "" : ", and no directive can single the passage out"),
        lands ? new TextLink.Mend(mark, directive) : null,
        healed.text().orElseThrow());
  }

  Outcome fixed() {
    return mend == null ? this : new Outcome(link, Status.FIXED, reason, mend, words);
  }

  /** The words that the link asks for. */
  String oldWords() {
    return TextDirective.parse(link.directive()).stream()
        .map(terms -> terms.start() + (terms.end().isEmpty() ? "" : " … " + terms.end()))
        .findFirst()
        .orElse(link.directive());
  }
}
