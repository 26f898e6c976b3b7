package dev.pullquote.web.internal.script;

import dev.pullquote.api.Chunk;
import dev.pullquote.api.Page;
import dev.pullquote.api.Plugin;
import dev.pullquote.api.Quote;
import dev.pullquote.api.Selector;
import dev.pullquote.api.ShareTemplate;
import dev.pullquote.api.Sharer;
import dev.pullquote.core.Configuration;
import dev.pullquote.core.Pullquote;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Tells the page script of a site's sharers, and of what its server has to add. {@code Site} in the
 * script's types has the fields.
 */
public final class SiteDescription {
  /** The link selector whose work the script does itself. */
  private static final String OWN_LINKS = "text-fragment";

  private SiteDescription() {}

  /** What the script can do by itself. */
  public static Map<String, Object> of(Pullquote pullquote) {
    Configuration configuration = pullquote.configuration();
    Map<String, Object> site = new LinkedHashMap<>();
    site.put("sharers", channels(pullquote.plugins(Sharer.class)));
    site.put("onRequest", channels(configuration.onRequest()));
    site.put("tracking", configuration.tracking().names());
    site.put("heal", configuration.heals().orElse(true));
    configuration.scope().ifPresent(scope -> site.put("scope", scope));
    configuration.referenceUrl().ifPresent(url -> site.put("referenceUrl", url));
    return site;
  }

  /** The same, with the Java that a servlet runs on the reader's actions. */
  public static Map<String, Object> served(Pullquote pullquote) {
    List<Sharer> sharers = pullquote.plugins(Sharer.class);
    Map<String, Object> site = of(pullquote);
    site.put("served", sharers.stream().map(Sharer::name).toList());
    site.put(
        "offers",
        !pullquote.configuration().transformers().isEmpty()
            || hasOtherLinks(pullquote)
            || !sharers.stream().allMatch(SiteDescription::isData));
    site.put("hooks", !pullquote.configuration().hooks().isEmpty());
    site.put(
        "actions",
        sharers.stream().filter(sharer -> overrides(sharer, "action")).map(Sharer::name).toList());
    return site;
  }

  /** Whether links come from a plugin that the script knows nothing of. */
  public static boolean hasOtherLinks(Pullquote pullquote) {
    // One that links only into another format, such as PDF, passes over a web page.
    Page sample =
        Page.builder()
            .url("https://example.org/")
            .text("Some words", Chunk.Kind.TEXT, null)
            .build()
            .withMediaType("text/html");
    return pullquote.plugins(Selector.class).stream()
        .anyMatch(
            selector ->
                selector.use() == Selector.Use.LINK
                    && !selector.name().equals(OWN_LINKS)
                    && (selector.mediaTypes().isEmpty()
                        || selector.mediaTypes().contains(sample.mediaType()))
                    && selector.describe(sample, sample.whole()).isPresent());
  }

  /** Whether the script can offer a sharer with no server. */
  public static boolean isData(Sharer sharer) {
    return sharer.template().isPresent()
        && !overrides(sharer, "active")
        && !overrides(sharer, "render");
  }

  /** The sharers among some plugins that are data, as that. */
  public static List<Map<String, Object>> channels(List<? extends Plugin> plugins) {
    return plugins.stream()
        .filter(Sharer.class::isInstance)
        .map(Sharer.class::cast)
        .filter(SiteDescription::isData)
        .map(SiteDescription::channel)
        .toList();
  }

  private static Map<String, Object> channel(Sharer sharer) {
    Map<String, Object> channel = new LinkedHashMap<>();
    channel.put("name", sharer.name());
    channel.put("label", sharer.label());
    channel.put("icon", sharer.icon());
    sharer.template().ifPresent(template -> channel.put("template", template(template)));
    if (!sharer.carriesQuote()) {
      channel.put("carriesQuote", false);
    }
    return channel;
  }

  private static Map<String, Object> template(ShareTemplate template) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("pattern", template.pattern());
    data.put("limit", template.limit());
    data.put("unit", template.unit().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    Map<String, Integer> weights = new LinkedHashMap<>();
    template.weights().forEach(weight -> weights.put(weight.getKey().pattern(), weight.getValue()));
    if (!weights.isEmpty()) {
      data.put("weights", weights);
    }
    return data;
  }

  private static boolean overrides(Sharer sharer, String method) {
    try {
      return sharer.getClass().getMethod(method, Quote.class).getDeclaringClass() != Sharer.class;
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("every sharer has " + method, e);
    }
  }
}
