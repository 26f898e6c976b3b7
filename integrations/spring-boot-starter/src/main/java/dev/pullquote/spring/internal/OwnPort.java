package dev.pullquote.spring.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.core.io.Inputs;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.http.HttpHeaders;
import java.security.cert.CertificateParsingException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;

/**
 * Asks the application's own port, in HTTP/1.0. The JDK's client cannot name one host and connect
 * to another, and Jetty refuses a request over TLS unless it names a host of the certificate.
 */
final class OwnPort {
  private static final int MAX_HEAD_BYTES = 1 << 16;
  private static final int DNS_NAME = 2;
  private static final Pattern STATUS = Pattern.compile("HTTP/1\\.\\d (\\d{3})");
  private static final Pattern COMMON_NAME = Pattern.compile("\\bCN=([\\w*.-]++)");

  @SuppressWarnings("ArrayRecordComponent") // handed on once, and never compared
  record Reply(int status, HttpHeaders headers, byte[] body) {}

  private final SSLSocketFactory tls = OwnCertificate.context().getSocketFactory();
  private final Limits limits;

  OwnPort(Limits limits) {
    this.limits = limits;
  }

  /** The target is an escaped path and query. */
  Reply get(InetSocketAddress address, boolean secure, String target, Map<String, String> headers)
      throws IOException {
    int millis = (int) Math.min(Integer.MAX_VALUE, limits.get(Limit.FETCH_MILLIS));
    try (Socket plain = new Socket(Proxy.NO_PROXY)) {
      plain.connect(address, millis);
      // Closing the socket ends a read however slowly its bytes trickle in.
      CompletableFuture<Boolean> isLate = new CompletableFuture<>();
      var unused =
          isLate.completeOnTimeout(true, millis, TimeUnit.MILLISECONDS).thenRun(() -> close(plain));
      try {
        String ip = address.getAddress().getHostAddress();
        Socket socket = secure ? tls.createSocket(plain, ip, address.getPort(), true) : plain;
        StringBuilder request = new StringBuilder("GET " + target + " HTTP/1.0\r\n");
        request.append("Host: " + hostOf(socket, ip) + ":" + address.getPort() + "\r\n");
        headers.forEach((name, value) -> request.append(name + ": " + value + "\r\n"));
        socket.getOutputStream().write(request.append("\r\n").toString().getBytes(ISO_8859_1));
        return read(new BufferedInputStream(socket.getInputStream()), target);
      } catch (IOException e) {
        if (isLate.isDone()) {
          throw limits.exceeded(Limit.FETCH_MILLIS, "fetching " + target);
        }
        throw e;
      } finally {
        isLate.cancel(false);
      }
    }
  }

  private static void close(Socket socket) {
    try {
      socket.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hostOf(Socket socket, String ip) throws IOException {
    Optional<String> named =
        socket instanceof SSLSocket secure
            ? nameIn((X509Certificate) secure.getSession().getPeerCertificates()[0])
            : Optional.empty();
    return named
        .map(name -> name.replace("*", "www"))
        .orElse(ip.contains(":") ? "[" + ip + "]" : ip);
  }

  private static Optional<String> nameIn(X509Certificate certificate) throws IOException {
    try {
      return Stream.ofNullable(certificate.getSubjectAlternativeNames())
          .flatMap(Collection::stream)
          .filter(name -> Objects.equals(name.get(0), DNS_NAME))
          .map(name -> String.valueOf(name.get(1)))
          .findFirst()
          .or(
              () ->
                  COMMON_NAME
                      .matcher(certificate.getSubjectX500Principal().getName())
                      .results()
                      .map(name -> name.group(1))
                      .findFirst());
    } catch (CertificateParsingException e) {
      throw new IOException("the application's certificate cannot be read", e);
    }
  }

  private Reply read(InputStream in, String target) throws IOException {
    List<String> lines = head(in).lines().toList();
    var status = STATUS.matcher(lines.get(0));
    if (!status.lookingAt()) {
      throw new IOException("the application's port does not answer in HTTP");
    }
    Map<String, List<String>> fields = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String line : lines.subList(1, lines.size())) {
      int colon = line.indexOf(':');
      if (colon > 0) {
        fields
            .computeIfAbsent(line.substring(0, colon), name -> new ArrayList<>())
            .add(line.substring(colon + 1));
      }
    }
    HttpHeaders headers = HttpHeaders.of(fields, (name, value) -> true);
    byte[] body = Inputs.read(in, limits, Limit.PAGE_BYTES, target);
    if (body.length < headers.firstValueAsLong("Content-Length").orElse(0)) {
      throw new EOFException("the application broke off its answer");
    }
    return new Reply(Integer.parseInt(status.group(1)), headers, body);
  }

  private static String head(InputStream in) throws IOException {
    StringBuilder head = new StringBuilder();
    while (head.indexOf("\r\n\r\n", head.length() - 4) < 0) {
      int next = in.read();
      if (next < 0 || head.length() > MAX_HEAD_BYTES) {
        throw new EOFException("the application's answer has no whole head");
      }
      head.append((char) next);
    }
    return head.toString();
  }
}
