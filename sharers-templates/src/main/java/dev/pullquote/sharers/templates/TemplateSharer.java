package dev.pullquote.sharers.templates;

import dev.pullquote.api.Quote;
import dev.pullquote.api.ShareTemplate;
import dev.pullquote.api.Sharer;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A sharer that is nothing but its data. */
final class TemplateSharer implements Sharer {
  static final String ANY_URL = "https?://[!-~]+";

  private final String name;
  private final String label;
  private final String icon;
  private final ShareTemplate template;

  /** An empty label or icon stands for the default. */
  TemplateSharer(String name, String label, String icon, ShareTemplate template) {
    this.name = name;
    this.label = label;
    this.icon = icon;
    this.template = template;
  }

  /** For a channel whose pattern is about to be set. */
  static TemplateSharer blank(String name) {
    return new TemplateSharer(name, "", "", ShareTemplate.of("mailto:?body={link}"));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String label() {
    return label.isEmpty() ? Sharer.super.label() : label;
  }

  @Override
  public String icon() {
    return icon.isEmpty() ? Sharer.super.icon() : icon;
  }

  @Override
  public boolean carriesQuote() {
    return Stream.of("{text}", "{quote}", "{lines}").anyMatch(template.pattern()::contains);
  }

  @Override
  public Set<String> settings() {
    return Set.of("template", "limit", "unit", "linkLength", "label", "icon");
  }

  @Override
  public TemplateSharer with(String key, String value) {
    return switch (key) {
      case "label" -> new TemplateSharer(name, value, icon, template);
      case "icon" -> new TemplateSharer(name, label, value, template);
      case "template" ->
          with(new ShareTemplate(value, template.limit(), template.unit(), template.weights()));
      // Whoever gives a channel of their own a limit means its text, unless they say otherwise.
      case "limit" ->
          with(
              template.withLimit(
                  number(value), isUnlimited() ? ShareTemplate.Unit.GRAPHEMES : template.unit()));
      case "unit" -> with(template.withLimit(template.limit(), unit(value)));
      case "linkLength" ->
          with(
              ShareTemplate.of(template.pattern())
                  .withLimit(template.limit(), template.unit())
                  .withWeight(ANY_URL, number(value)));
      default -> throw new IllegalArgumentException(name + " has no setting " + key);
    };
  }

  private TemplateSharer with(ShareTemplate changed) {
    return new TemplateSharer(name, label, icon, changed);
  }

  @Override
  public Optional<ShareTemplate> template() {
    return Optional.of(template);
  }

  @Override
  public String url(Quote quote) {
    return template.url(quote);
  }

  private boolean isUnlimited() {
    return template.limit() == ShareTemplate.of(template.pattern()).limit();
  }

  private static int number(String value) {
    if (!value.matches("\\d{1,7}")) {
      throw new IllegalArgumentException("give a whole number");
    }
    return Integer.parseInt(value);
  }

  private static ShareTemplate.Unit unit(String value) {
    try {
      return ShareTemplate.Unit.valueOf(value.toUpperCase(Locale.ROOT).replace('-', '_'));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("choose from graphemes, code-points, chars and url", e);
    }
  }
}
