package dev.pullquote.web.internal.routes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.pullquote.text.Spaces;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/** The scripts and the stylesheet, without their comments and spare spaces. */
final class Assets {
  /** The sources keep to block and whole-line comments, double quotes and explicit semicolons. */
  private static final Pattern SPARE = Pattern.compile("(?ms)/\\*.*?\\*/ ?|^ *//[^\n]*");

  /** A string, which is kept, or a space beside punctuation that needs none. */
  private static final Pattern SPARE_SPACE =
      Pattern.compile("(\"[^\"]*\"|`[^`]*`)|(?<=[,:;{}(=>?|]) | (?=[{})=?|])");

  private record Asset(String tag, Response plain, Response compressed) {}

  private final Map<String, Asset> assets =
      Map.of(
          "/pullquote.js", load("pullquote.js", "text/javascript"),
          "/pullquote-react.js", load("pullquote-react.js", "text/javascript"),
          "/pullquote.css", load("pullquote.css", "text/css"));

  boolean has(String path) {
    return assets.containsKey(path);
  }

  Response serve(Request request) {
    Asset asset = requireNonNull(assets.get(request.path()));
    Response response =
        request.header("If-None-Match").contains(asset.tag())
            ? Response.empty(304)
            : request.header("Accept-Encoding").contains("gzip")
                ? asset.compressed()
                : asset.plain();
    return response.with("ETag", "W/" + asset.tag()).with("Vary", "Accept-Encoding");
  }

  private static Asset load(String name, String type) {
    try (InputStream in =
        requireNonNull(Assets.class.getResourceAsStream("/dev/pullquote/web/" + name), name)) {
      String source = SPARE.matcher(new String(in.readAllBytes(), UTF_8)).replaceAll("");
      byte[] bytes = SPARE_SPACE.matcher(Spaces.collapse(source)).replaceAll("$1").getBytes(UTF_8);
      ByteArrayOutputStream compressed = new ByteArrayOutputStream();
      try (OutputStream gzip = new GZIPOutputStream(compressed)) {
        gzip.write(bytes);
      }
      String contentType = type + "; charset=utf-8";
      return new Asset(
          "\"" + Integer.toHexString(Arrays.hashCode(bytes)) + "\"",
          Response.of(200, contentType, bytes),
          Response.of(200, contentType, compressed.toByteArray()).with("Content-Encoding", "gzip"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
