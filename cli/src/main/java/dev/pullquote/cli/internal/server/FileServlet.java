package dev.pullquote.cli.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pullquote.api.Limit;
import dev.pullquote.api.LimitException;
import dev.pullquote.api.Limits;
import dev.pullquote.core.io.HtmlHead;
import dev.pullquote.core.io.Inputs;
import dev.pullquote.core.io.Texts;
import dev.pullquote.text.Markup;
import dev.pullquote.text.Urls;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jetty.ee10.servlet.HttpOutput;
import org.eclipse.jetty.util.Callback;

/** Serves a site's files, with the script added to each page. */
public final class FileServlet extends HttpServlet {
  private static final long serialVersionUID = 1;

  private static final String SCRIPT =
      "<script type=\"module\" src=\"" + SiteServer.MOUNT + "/pullquote.js\"></script>";

  private static final Pattern OWN_SCRIPT =
      Pattern.compile("(?i)<script\\s[^>]*?(?:/pullquote\\.js|data-pullquote)");

  private static final String NOT_FOUND_PAGE = "/404.html";

  /** A page as it is sent, for as long as anyone is reading it. */
  private record Sent(String version, WeakReference<byte[]> bytes) {}

  private final transient Map<String, AtomicReference<Sent>> pages = new ConcurrentHashMap<>();
  private final transient SiteFiles files;
  private final transient Limits limits;

  FileServlet(SiteFiles files, Limits limits) {
    this.files = files;
    this.limits = limits;
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String path = request.getServletPath() + Objects.toString(request.getPathInfo(), "/");
    String name = path.endsWith("/") ? path + "index.html" : path;
    response.setHeader("Cache-Control", "no-cache");
    response.setHeader("X-Content-Type-Options", "nosniff");
    try {
      if (sendFile(name, request, response)) {
        return;
      }
      // A static host lists no folder, and its 404 page forwards the reader.
      boolean isListed =
          !files.isPrepared()
              || (!path.endsWith("/") && files.pages().load(path + "/", "").isPresent());
      List<String> entries = isListed ? files.list(path) : List.of();
      if (!entries.isEmpty()) {
        folder(path, entries, response);
        return;
      }
      response.setStatus(404);
      if (!sendFile(NOT_FOUND_PAGE, request, response)) {
        refuse(response, 404, "there is no page at this address");
      }
    } catch (LimitException e) {
      refuse(response, 413, String.valueOf(e.getMessage()));
    }
  }

  /** Returns whether there is such a file. It is sent with no thread, however slowly it is read. */
  private boolean sendFile(String name, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    InputStream content = files.open(name);
    if (content == null) {
      return false;
    }
    String type = Inputs.mediaTypeOf(name);
    if (type.contains("html")) {
      try (InputStream file = content) {
        content = new ByteArrayInputStream(pageOf(name, file));
      }
      response.setContentType(type + "; charset=utf-8");
    } else {
      response.setContentType(
          Objects.toString(getServletContext().getMimeType(name), "application/octet-stream"));
    }
    AsyncContext later = request.startAsync();
    // The connection's own timeout drops a reader who has stopped.
    later.setTimeout(0);
    ((HttpOutput) response.getOutputStream()).sendContent(content, Callback.from(later::complete));
    return true;
  }

  /** All who read a page at the same time share one copy of it. */
  private byte[] pageOf(String name, InputStream file) throws IOException {
    AtomicReference<Sent> latest = pages.computeIfAbsent(name, unused -> new AtomicReference<>());
    synchronized (latest) {
      String version = files.versionOf(name);
      Sent sent = latest.get();
      byte[] bytes = sent != null && sent.version().equals(version) ? sent.bytes().get() : null;
      if (bytes == null) {
        bytes = withScript(Texts.decode(Inputs.read(file, limits, Limit.PAGE_BYTES, name), ""));
        latest.set(new Sent(version, new WeakReference<>(bytes)));
      }
      return bytes;
    }
  }

  /** The page in UTF-8 with the script in its head, unless it loads the script itself. */
  public static byte[] withScript(String html) {
    byte[] bytes = html.getBytes(UTF_8);
    return OWN_SCRIPT.matcher(html).find() ? bytes : new HtmlHead(bytes).withFirst(SCRIPT);
  }

  private static void folder(String path, List<String> entries, HttpServletResponse response)
      throws IOException {
    if (!path.endsWith("/") || entries.size() == 1) {
      response.sendRedirect(
          Urls.escape(path + (path.endsWith("/") ? entries.get(0) : "/"), "/-._~"));
    } else {
      String items =
          entries.stream()
              .map(
                  entry ->
                      "<li><a href=\""
                          + Urls.escape(entry, "/-._~")
                          + "\">"
                          + Markup.escape(entry)
                          + "</a>")
              .collect(Collectors.joining("\n"));
      send(
          response,
          "text/html",
          "<!doctype html><html lang=en><title>Pages</title><h1>Pages in "
              + Markup.escape(path)
              + "</h1><ul>\n"
              + items
              + "</ul>");
    }
  }

  static void refuse(HttpServletResponse response, int status, String reason) throws IOException {
    response.setStatus(status);
    send(response, "text/plain", "Sorry: " + reason + ".\n");
  }

  private static void send(HttpServletResponse response, String type, String text)
      throws IOException {
    response.setContentType(type + "; charset=utf-8");
    response.getOutputStream().write(text.getBytes(UTF_8));
  }
}
