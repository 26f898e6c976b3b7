package dev.pullquote.spring.internal;

import dev.pullquote.api.Limit;
import dev.pullquote.core.Strictness;
import dev.pullquote.web.WebHandler;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.core.io.Resource;
import org.springframework.util.unit.DataSize;

/** The properties under {@code pullquote}. An unknown one stops the start. */
@ConfigurationProperties(prefix = "pullquote", ignoreUnknownFields = false)
public class PullquoteProperties {
  /** Whether to configure Pullquote at all. */
  private boolean enabled = true;

  /** Path of the servlet, under the context path. */
  private String mount = "/pullquote";

  /**
   * Patterns of the paths that may be read for permalinks, such as /posts/**. With none, no page is
   * read.
   */
  private List<String> publicPaths = List.of();

  /**
   * Public scheme, host and port of the site. By default each request's, after forwarded headers.
   */
  private @Nullable String origin;

  /** Other origins whose pages may use the servlet as their script's endpoint. */
  private List<String> allowedOrigins = List.of();

  /** Name on quote cards. By default the host. */
  private String siteName = "";

  /** Colours of quote cards: the background, the text and the accent, each as #rrggbb. */
  private @Nullable List<String> cardColors;

  /** Logo on quote cards, as a PNG, JPEG or GIF image, such as classpath:static/logo.png. */
  private @Nullable Resource cardLogo;

  /** CSS selector of the elements that may be quoted. */
  private @Nullable String scope;

  /** Names of the sharers to offer, in order. By default all that are found. */
  private @Nullable List<String> sharers;

  /** Settings of plugins, such as twitter.via. */
  private Map<String, String> settings = Map.of();

  /**
   * Query parameters that are not shared, with a star for any ending. By default the usual ones.
   */
  private @Nullable List<String> trackingParameters;

  /** How much must agree before a changed passage counts as found. */
  private Strictness strictness = Strictness.BALANCED;

  /**
   * Whether links get a mark, by which the page script finds their passage after an edit. By
   * default the script's links do, and it follows marks on the public paths.
   */
  private @Nullable Boolean heal;

  /** Which sharers are given a permalink. */
  private WebHandler.Permalinks permalinks = WebHandler.Permalinks.WHERE_NEEDED;

  /** Bounds on input. */
  private Map<Limit, Integer> limits = Map.of();

  /** How long a page is used before the application is asked for it again. */
  private Duration pageMaxAge = Duration.ofMinutes(1);

  /** Heap that parsed pages may take. By default a quarter of it, up to 256 MB. */
  private @Nullable DataSize cacheSize;

  public boolean isEnabled() {
    return enabled;
  }

  public void setEnabled(boolean enabled) {
    this.enabled = enabled;
  }

  public String getMount() {
    return mount;
  }

  public void setMount(String mount) {
    this.mount = mount;
  }

  public List<String> getPublicPaths() {
    return publicPaths;
  }

  public void setPublicPaths(List<String> publicPaths) {
    this.publicPaths = publicPaths;
  }

  public @Nullable String getOrigin() {
    return origin;
  }

  public void setOrigin(@Nullable String origin) {
    this.origin = origin;
  }

  public List<String> getAllowedOrigins() {
    return allowedOrigins;
  }

  public void setAllowedOrigins(List<String> allowedOrigins) {
    this.allowedOrigins = allowedOrigins;
  }

  public String getSiteName() {
    return siteName;
  }

  public void setSiteName(String siteName) {
    this.siteName = siteName;
  }

  public @Nullable String getScope() {
    return scope;
  }

  public void setScope(@Nullable String scope) {
    this.scope = scope;
  }

  public @Nullable List<String> getSharers() {
    return sharers;
  }

  public void setSharers(@Nullable List<String> sharers) {
    this.sharers = sharers;
  }

  public Map<String, String> getSettings() {
    return settings;
  }

  public void setSettings(Map<String, String> settings) {
    this.settings = settings;
  }

  public @Nullable List<String> getTrackingParameters() {
    return trackingParameters;
  }

  public void setTrackingParameters(@Nullable List<String> trackingParameters) {
    this.trackingParameters = trackingParameters;
  }

  public Strictness getStrictness() {
    return strictness;
  }

  public void setStrictness(Strictness strictness) {
    this.strictness = strictness;
  }

  public WebHandler.Permalinks getPermalinks() {
    return permalinks;
  }

  public void setPermalinks(WebHandler.Permalinks permalinks) {
    this.permalinks = permalinks;
  }

  public Map<Limit, Integer> getLimits() {
    return limits;
  }

  public void setLimits(Map<Limit, Integer> limits) {
    this.limits = limits;
  }

  public Duration getPageMaxAge() {
    return pageMaxAge;
  }

  public void setPageMaxAge(Duration pageMaxAge) {
    this.pageMaxAge = pageMaxAge;
  }

  public @Nullable DataSize getCacheSize() {
    return cacheSize;
  }

  public void setCacheSize(@Nullable DataSize cacheSize) {
    this.cacheSize = cacheSize;
  }

  public @Nullable Boolean getHeal() {
    return heal;
  }

  public void setHeal(@Nullable Boolean heal) {
    this.heal = heal;
  }

  public @Nullable List<String> getCardColors() {
    return cardColors;
  }

  public void setCardColors(@Nullable List<String> cardColors) {
    this.cardColors = cardColors;
  }

  public @Nullable Resource getCardLogo() {
    return cardLogo;
  }

  public void setCardLogo(@Nullable Resource cardLogo) {
    this.cardLogo = cardLogo;
  }
}
