package dev.pullquote.core;

import dev.pullquote.api.Hook;
import dev.pullquote.api.Quote;
import dev.pullquote.api.Sharer;
import dev.pullquote.api.Span;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A passage ready to share: its quote, its link and a URL for each channel. Immutable.
 *
 * <p>A sharer or hook that throws is logged and left out, and does not stop the others.
 */
public final class Share {
  private final Span span;
  private final Link link;
  private final Quote quote;
  private final List<Sharer> sharers;
  private final List<Hook> hooks;
  private final @Nullable String previewLink;

  Share(
      Span span,
      Link link,
      Quote quote,
      List<Sharer> sharers,
      List<Hook> hooks,
      @Nullable String previewLink) {
    this.span = span;
    this.link = link;
    this.quote = quote;
    this.sharers = sharers;
    this.hooks = hooks;
    this.previewLink = previewLink;
  }

  /** The normalised selection. */
  public Span span() {
    return span;
  }

  /** The link to the passage. */
  public Link link() {
    return link;
  }

  /** What sharers and hooks are given. */
  public Quote quote() {
    return quote;
  }

  /** Each active sharer's URL by its name, in order. Empty if the page has no address. */
  public Map<String, String> urls() {
    return fromActive(Sharer::url);
  }

  /** Each active sharer's button, as HTML, by its name and in order. */
  public Map<String, String> buttons() {
    return fromActive(Sharer::render);
  }

  /** A copy with another quote, such as one with a shortened link. */
  public Share withQuote(Quote quote) {
    return new Share(span, link, quote, sharers, hooks, previewLink);
  }

  /**
   * A copy that gives this link, whose preview shows the quote, to sharers that cannot carry it.
   */
  public Share withPreviewLink(String url) {
    return new Share(span, link, quote, sharers, hooks, url);
  }

  /** Tells the hooks that the sharers are on offer. A {@link Session} does so for you. */
  public void open() {
    tellHooks("onOpen", hook -> hook.onOpen(quote));
  }

  /** Tells the hooks that the offer is withdrawn. A {@link Session} does so for you. */
  public void close() {
    tellHooks("onClose", hook -> hook.onClose(quote));
  }

  /** Runs a sharer's action, then the hooks, and returns its URL; empty unless it is active. */
  public Optional<String> choose(String name) {
    for (Sharer sharer : sharers) {
      if (sharer.name().equals(name)) {
        Optional<String> url = ask(sharer, Sharer::url);
        if (url.isPresent()) {
          run("The action of sharer " + name, () -> sharer.action(quoteFor(sharer)));
          tellHooks("onShare", hook -> hook.onShare(quote, name));
        }
        return url;
      }
    }
    return Optional.empty();
  }

  private Map<String, String> fromActive(BiFunction<Sharer, Quote, String> question) {
    Map<String, String> answers = new LinkedHashMap<>();
    for (Sharer sharer : sharers) {
      ask(sharer, question).ifPresent(answer -> answers.put(sharer.name(), answer));
    }
    return Collections.unmodifiableMap(answers);
  }

  private Optional<String> ask(Sharer sharer, BiFunction<Sharer, Quote, String> question) {
    try {
      Quote given = quoteFor(sharer);
      return sharer.active(given) ? Optional.of(question.apply(sharer, given)) : Optional.empty();
    } catch (RuntimeException | LinkageError | AssertionError e) {
      log().warn("Sharer {} failed and is left out", sharer.name(), e);
      return Optional.empty();
    }
  }

  private Quote quoteFor(Sharer sharer) {
    return previewLink == null || sharer.carriesQuote() ? quote : quote.withLink(previewLink);
  }

  private void tellHooks(String event, Consumer<Hook> call) {
    hooks.forEach(hook -> run("An " + event + " hook", () -> call.accept(hook)));
  }

  private static void run(String subject, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | LinkageError | AssertionError e) {
      log().warn("{} failed", subject, e);
    }
  }

  /** Asked for only on failure: starting a logging framework takes longer than a share. */
  private static Logger log() {
    return LoggerFactory.getLogger(Share.class);
  }
}
