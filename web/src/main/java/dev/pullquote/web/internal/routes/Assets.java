package dev.pullquote.web.internal.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.pullquote.core.io.Json;
import dev.pullquote.web.WebRequest;
import dev.pullquote.web.WebResponse;
import dev.pullquote.web.internal.script.Bundle;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.GZIPOutputStream;

/**
 * The scripts, the stylesheet and the site's description. Any origin may load them. Thread-safe.
 */
final class Assets {
  private static final String DESCRIPTION = "/site.json";

  /** A proxy can name any context path, so only a few are kept. */
  private static final int MAX_KEPT = 32;

  private record Key(String path, String root) {}

  private record Asset(String tag, WebResponse plain, WebResponse compressed) {}

  private final Function<String, Map<String, Object>> siteUnder;
  private final Cache<Key, Asset> made = Caffeine.newBuilder().maximumSize(MAX_KEPT).build();

  /** The function describes the site under a context path. */
  Assets(Function<String, Map<String, Object>> siteUnder) {
    this.siteUnder = siteUnder;
  }

  static boolean has(String path) {
    return path.equals(DESCRIPTION)
        || (path.startsWith("/") && Bundle.NAMES.contains(path.substring(1)));
  }

  WebResponse serve(WebRequest request) {
    Asset asset = made.get(new Key(request.path(), request.contextPath()), this::make);
    WebResponse whole =
        request.header("Accept-Encoding").contains("gzip") ? asset.compressed() : asset.plain();
    WebResponse response =
        request.header("If-None-Match").contains(asset.tag()) ? WebResponse.empty(304) : whole;
    return response
        .with("ETag", "W/" + asset.tag())
        .with("Vary", "Accept-Encoding")
        .with("Access-Control-Allow-Origin", "*");
  }

  private Asset make(Key key) {
    Map<String, Object> site = siteUnder.apply(key.root());
    boolean isDescription = key.path().equals(DESCRIPTION);
    byte[] bytes =
        (isDescription ? Json.write(site) : Bundle.file(key.path().substring(1), site))
            .getBytes(UTF_8);
    String language = key.path().endsWith(".css") ? "css" : "javascript";
    String type = isDescription ? "application/json" : "text/" + language + "; charset=utf-8";
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(compressed)) {
      gzip.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Asset(
        "\"" + Integer.toHexString(Arrays.hashCode(bytes)) + "\"",
        WebResponse.of(200, type, bytes),
        WebResponse.of(200, type, compressed.toByteArray()).with("Content-Encoding", "gzip"));
  }
}
