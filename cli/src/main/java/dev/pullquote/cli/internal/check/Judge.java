package dev.pullquote.cli.internal.check;

import dev.pullquote.api.Page;
import dev.pullquote.api.Span;
import dev.pullquote.core.Link;
import dev.pullquote.core.Pullquote;
import dev.pullquote.core.Resolution;
import dev.pullquote.selectors.fragment.TextDirective;
import dev.pullquote.text.Locators;
import java.util.Optional;

/** Says whether a link lands on a page, and what would mend it. Thread-safe. */
final class Judge {
  private final Pullquote pullquote;

  private static final String REVIEW =
      "; a negation, a number or a sign may have changed, so read it, and mend it with --accept-changes";

  private final boolean acceptsChanges;

  Judge(Pullquote pullquote, boolean acceptsChanges) {
    this.acceptsChanges = acceptsChanges;
    this.pullquote = pullquote;
  }

  Outcome on(Page page, TextLink link) {
    boolean hasDirective = !link.directive().isEmpty();
    if (hasDirective && TextDirective.parse(link.directive()).isEmpty()) {
      return Outcome.of(link, Outcome.Status.MALFORMED, "browsers ignore this directive");
    }
    boolean isSource = Doubts.isSource(page);
    boolean lands = hasDirective && lands(page, link.directive());
    // A mark is made of the published page, which a source may not equal word for word.
    if (isSource
        && (lands || Doubts.asTyped(link.directive()).anyMatch(typed -> lands(page, typed)))) {
      return Outcome.of(link, Outcome.Status.OK, "");
    }
    Optional<Resolution> marked =
        Optional.ofNullable(link.mark()).map(mark -> pullquote.heal(page, link.passage()));
    Resolution.Status byMark = marked.map(Resolution::status).orElse(Resolution.Status.GONE);
    if ((lands && byMark != Resolution.Status.CHANGED)
        || (!hasDirective && byMark == Resolution.Status.EXACT)) {
      return Outcome.of(link, Outcome.Status.OK, "");
    }
    Optional<String> doubt = Doubts.about(page, link);
    if (doubt.isPresent()) {
      return Outcome.of(link, Outcome.Status.UNCHECKED, doubt.get());
    }
    Resolution healed =
        marked
            .filter(found -> found.span().isPresent() || !hasDirective)
            .orElseGet(() -> pullquote.heal(page, link.directive()));
    return switch (healed.status()) {
      case GONE -> Outcome.of(link, Outcome.Status.GONE, healed.warning().orElse(whyGone(page)));
      case AMBIGUOUS ->
          Outcome.of(
              link,
              Outcome.Status.AMBIGUOUS,
              healed.candidates().size() + " places are like the passage");
      case EXACT, CHANGED -> changed(link, healed);
    };
  }

  private static String whyGone(Page page) {
    String reason = "the page no longer has the passage";
    return Doubts.mayBeDrawn(page) ? reason + ", unless a script draws it" : reason;
  }

  private boolean lands(Page page, String directive) {
    return pullquote.follow(page, directive).span().isPresent();
  }

  private Outcome changed(TextLink link, Resolution healed) {
    Optional<TextLink.Mend> mend = mendOf(link, healed);
    if (mend.isEmpty() && link.mark() != null && healed.status() == Resolution.Status.EXACT) {
      return Outcome.of(link, Outcome.Status.OK, "");
    }
    String reason = "the link no longer matches";
    if (needsReview(healed)) {
      reason += REVIEW;
      mend = Optional.empty();
    } else if (mend.isEmpty()) {
      reason += ", and no directive is sure to single the passage out";
    }
    return new Outcome(
        link,
        Outcome.Status.CHANGED,
        reason,
        mend.orElse(null),
        healed.text().orElseThrow(),
        "",
        false);
  }

  /**
   * For a passage on another page.
   *
   * @param target that page's address as the link should have it, if that is known
   */
  Outcome moved(TextLink link, Resolution found, String page, Optional<String> target) {
    Optional<TextLink.Mend> mend =
        target.flatMap(address -> mendOf(link, found).map(words -> words.at(address)));
    String reason = "the passage is now on " + page;
    if (needsReview(found)) {
      reason += REVIEW;
      mend = Optional.empty();
    } else if (mend.isEmpty()) {
      reason += ", and the link must be rewritten by hand";
    }
    return new Outcome(
        link,
        Outcome.Status.MOVED,
        reason,
        mend.orElse(null),
        found.text().orElseThrow(),
        page,
        false);
  }

  /** The text around the link may agree only with the old words. */
  private boolean needsReview(Resolution found) {
    return !acceptsChanges && found.mayHaveChangedSense();
  }

  /** A fresh mark for a link that has one, and a fresh directive likewise. */
  private Optional<TextLink.Mend> mendOf(TextLink link, Resolution found) {
    Span span = found.span().orElseThrow();
    Link fresh = (link.mark() == null ? pullquote : pullquote.healing()).link(found.page(), span);
    String mark = link.mark() == null ? "" : Locators.markIn(fresh.url()).orElse("");
    if (link.directive().isEmpty()) {
      return mark.isEmpty() ? Optional.empty() : Optional.of(new TextLink.Mend(null, mark, ""));
    }
    return TextDirective.parse(fresh.url()).stream()
        .findFirst()
        .map(TextDirective::toString)
        .filter(directive -> !fresh.engines().isEmpty())
        .filter(
            directive ->
                pullquote
                    .follow(found.page(), directive)
                    .span()
                    .flatMap(span::intersection)
                    .isPresent())
        .map(directive -> new TextLink.Mend(null, mark, directive));
  }
}
