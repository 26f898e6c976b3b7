package dev.pullquote.core;

import com.google.common.base.Suppliers;
import dev.pullquote.api.BadInputException;
import dev.pullquote.api.Hook;
import dev.pullquote.api.Quote;
import dev.pullquote.api.ServerSharer;
import dev.pullquote.api.Sharer;
import dev.pullquote.api.Span;
import dev.pullquote.api.Transformer;
import java.io.IOException;
import java.security.Principal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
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
  private final Quote selected;
  private final Supplier<Quote> quote;
  private final List<Sharer> sharers;
  private final Configuration options;
  private final @Nullable String previewLink;

  Share(Span span, Link link, Quote selected, List<Sharer> sharers, Configuration options) {
    this.span = span;
    this.link = link;
    this.selected = selected;
    this.sharers = sharers;
    this.options = options;
    quote = transformed(selected);
    previewLink = null;
  }

  private Share(
      Share other, Quote selected, @Nullable Supplier<Quote> quote, @Nullable String previewLink) {
    span = other.span;
    link = other.link;
    sharers = other.sharers;
    options = other.options;
    this.selected = selected;
    this.quote = quote != null ? quote : transformed(selected);
    this.previewLink = previewLink;
  }

  /** A transformer may ask a service, so it runs once, and only when the quote is needed. */
  private Supplier<Quote> transformed(Quote given) {
    Transformer all =
        options.transformers().stream().reduce(Transformer::then).orElse(Transformer.tidy());
    return Suppliers.memoize(() -> all.apply(given));
  }

  /** The normalised selection. */
  public Span span() {
    return span;
  }

  /** The link to the passage. */
  public Link link() {
    return link;
  }

  /** What sharers and hooks are given, after the transformers. */
  public Quote quote() {
    return quote.get();
  }

  /** Each active sharer's URL or text by its name, in order. Empty if the page has no address. */
  public Map<String, String> urls() {
    return fromActive(Sharer::url);
  }

  /** Each active sharer's button, as HTML, by its name and in order. */
  public Map<String, String> buttons() {
    return fromActive(Sharer::render);
  }

  /** A copy with another quote, which no transformer changes. */
  public Share withQuote(Quote other) {
    return new Share(this, selected, () -> other, previewLink);
  }

  /** A copy whose transformers are given a changed quote, such as one with the browser's link. */
  public Share withSelected(UnaryOperator<Quote> change) {
    return new Share(this, change.apply(selected), null, previewLink);
  }

  /**
   * A copy that gives this link, whose preview shows the quote, to sharers that cannot carry it.
   */
  public Share withPreviewLink(String url) {
    return new Share(this, selected, quote, url);
  }

  /** Tells the hooks that the sharers are on offer. A {@link Session} does so for you. */
  public void open() {
    tellHooks("onOpen", hook -> hook.onOpen(quote()));
  }

  /** Tells the hooks that the offer is withdrawn. A {@link Session} does so for you. */
  public void close() {
    tellHooks("onClose", hook -> hook.onClose(quote()));
  }

  /** Runs a sharer's action, then the hooks, and returns its URL; empty unless it is active. */
  public Optional<String> choose(String name) {
    for (Sharer sharer : sharers) {
      if (sharer.name().equals(name)) {
        Optional<String> url = ask(sharer, Sharer::url);
        if (url.isPresent()) {
          run("The action of sharer " + name, () -> sharer.action(quoteFor(sharer)));
          tellHooks("onShare", hook -> hook.onShare(quote(), name));
        }
        return url;
      }
    }
    return Optional.empty();
  }

  /**
   * Has a {@link ServerSharer} act for a reader, then tells the hooks, and returns its message.
   *
   * @throws BadInputException if none of that name is active, or if it refuses
   */
  public String act(String name, Optional<Principal> reader) throws IOException {
    for (Sharer sharer : sharers) {
      if (sharer instanceof ServerSharer acting
          && sharer.name().equals(name)
          && ask(sharer, Sharer::url).isPresent()) {
        String message = acting.act(quoteFor(sharer), reader);
        tellHooks("onShare", hook -> hook.onShare(quote(), name));
        return message;
      }
    }
    throw new BadInputException("no sharer named \"" + name + "\" acts on this passage");
  }

  private Map<String, String> fromActive(BiFunction<Sharer, Quote, String> question) {
    Map<String, String> answers = new LinkedHashMap<>();
    for (Sharer sharer : sharers) {
      ask(sharer, question).ifPresent(answer -> answers.put(sharer.name(), answer));
    }
    return Collections.unmodifiableMap(answers);
  }

  private Optional<String> ask(Sharer sharer, BiFunction<Sharer, Quote, String> question) {
    Quote given = quoteFor(sharer);
    try {
      return sharer.active(given) ? Optional.of(question.apply(sharer, given)) : Optional.empty();
    } catch (RuntimeException | LinkageError | AssertionError e) {
      log().warn("Sharer {} failed and is left out", sharer.name(), e);
      return Optional.empty();
    }
  }

  private Quote quoteFor(Sharer sharer) {
    return previewLink == null || sharer.carriesQuote() ? quote() : quote().withLink(previewLink);
  }

  private void tellHooks(String event, Consumer<Hook> call) {
    options.hooks().forEach(hook -> run("An " + event + " hook", () -> call.accept(hook)));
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
