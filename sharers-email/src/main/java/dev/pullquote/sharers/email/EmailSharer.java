package dev.pullquote.sharers.email;

import com.google.auto.service.AutoService;
import dev.pullquote.api.Excerpts;
import dev.pullquote.api.Percent;
import dev.pullquote.api.Quote;
import dev.pullquote.api.Sharer;
import dev.pullquote.api.Transformer;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Opens a new email (RFC 6068) with the quote and, on the last line, the link.
 *
 * <p>Setting: {@code subject}, in which {@code {title}} stands for the page's title, the default.
 */
@AutoService(Sharer.class)
public final class EmailSharer implements Sharer {
  /** Mail clients are reported to fail near 2,000 characters. */
  private static final int LIMIT = 1900;

  private static final int SUBJECT_LIMIT = 400;
  private static final String ENDPOINT = "mailto:";
  private static final String TITLE = "{title}";
  private static final Pattern LINE_BREAK = Pattern.compile("\\R");

  private final String subject;

  /** With the page's title as the subject. */
  public EmailSharer() {
    this(TITLE);
  }

  private EmailSharer(String subject) {
    this.subject = subject;
  }

  @Override
  public String name() {
    return "email";
  }

  @Override
  public String label() {
    return "Share by email";
  }

  @Override
  public String icon() {
    return "M3 5h18v14H3zM3 7l9 6 9-6";
  }

  @Override
  public Set<String> settings() {
    return Set.of("subject");
  }

  @Override
  public EmailSharer with(String key, String value) {
    if (!key.equals("subject")) {
      throw new IllegalArgumentException("email has no setting " + key);
    }
    return new EmailSharer(value);
  }

  @Override
  public String url(Quote quote) {
    // The link is never shortened, so a very long one takes room from the subject too.
    int spare = LIMIT - mailto("x", "", quote.link()).length();
    String oneLine = Transformer.tidy().transform(subject.replace(TITLE, quote.title()));
    String heading =
        Excerpts.fit(
            oneLine,
            "…",
            cut -> Percent.encode(cut).length() <= Math.min(SUBJECT_LIMIT, spare / 2));
    int room = LIMIT - mailto(heading, "x", quote.link()).length() + 1;
    String lines = LINE_BREAK.matcher(quote.text()).replaceAll("\r\n");
    return mailto(
        heading,
        Excerpts.fit(lines, "…", cut -> Percent.encode(cut).length() <= room),
        quote.link());
  }

  private static String mailto(String subject, String text, String link) {
    return Percent.query(
        ENDPOINT,
        "subject",
        subject,
        "body",
        text.isEmpty() ? link : "“" + text + "”\r\n\r\n" + link);
  }
}
