package dev.pullquote.sharers.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pullquote.api.Origin;
import dev.pullquote.api.Percent;
import dev.pullquote.api.Quote;
import dev.pullquote.api.Sharer;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateSharersTest {
  private static final Quote SHORT = Quote.of("a b", "https://e.org/").withTitle("T");
  private static final Quote LONG = Quote.of("x".repeat(3000), "https://e.org/" + "p".repeat(90));

  private static Sharer named(String name) {
    return (Sharer)
        new TemplateSharers()
            .plugins(Set.of("notes.template", "other.via")).stream()
                .filter(plugin -> plugin.name().equals(name))
                .findFirst()
                .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "bluesky,https://bsky.app/intent/compose?text=“a b” https://e.org/,275",
    "mastodon,https://share.joinmastodon.org/#text=“a b” https://e.org/,473",
    "threads,https://www.threads.com/intent/post?text=“a b”&url=https://e.org/,497",
    "telegram,https://t.me/share/url?url=https://e.org/&text=“a b”,1728",
    "whatsapp,https://api.whatsapp.com/send?text=“a b” https://e.org/,1723"
  })
  void aChannelGetsAsMuchAsItTakes(String name, String url, int letters) {
    assertThat(Percent.decode(named(name).url(SHORT))).isEqualTo(url);
    assertThat(Percent.decode(named(name).url(LONG)))
        .contains("“" + "x".repeat(letters) + "…”", LONG.link());
  }

  @Test
  void markdownKeepsTheLinesOfAList() {
    Quote quote =
        Quote.of("Bring: - rope - oars", "https://e.org/").withLines("Bring:\n\n- rope\n- oars");
    assertThat(named("markdown").url(quote)).startsWith("> Bring:  \n\\- rope  \n\\- oars\n\n[");
  }

  @Test
  void markdownIsCopiedWithItsTextAsText() {
    Quote quote = Quote.of("1. a *b* <i>", "https://e.org/a%20(b)").withTitle("[T]");
    assertThat(named("markdown").url(quote))
        .isEqualTo("> 1\\. a \\*b\\* \\<i\\>\n\n[\\[T\\]](<https://e.org/a%20(b)>)");
    assertThat(named("markdown").render(quote))
        .startsWith("<button type=\"button\" data-copy=\"&gt; 1");
  }

  @Test
  void aTemplateWritesAReference() {
    Sharer notes =
        (Sharer)
            named("notes").with("template", "copy:{author} ({date}), {site}, {location}. {link}");
    assertThat(
            notes.url(
                SHORT
                    .withOrigin(new Origin("Harbour Board", "2020-01-02T10:00", "Quay"))
                    .withLocation("p. 12")))
        .isEqualTo("Harbour Board (2020-01-02), Quay, p. 12. https://e.org/");
  }

  @Test
  void settingsAloneMakeAChannel() {
    Sharer notes =
        (Sharer)
            named("notes")
                .with("limit", "30")
                .with("linkLength", "20")
                .with("template", "https://n.example/?t={title}&s={text} {link}");
    assertThat(Percent.decode(notes.url(LONG)))
        .isEqualTo("https://n.example/?s=xxxxxxxx… " + LONG.link());
    assertThat(((Sharer) notes.with("template", "https://n.example/?u={link}")).carriesQuote())
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "template,javascript:{link},URL",
    "template,https://{title}/{link},URL",
    "template,https://n.example/{url},{link}",
    "template,https://n.example/,{link}",
    "limit,many,number",
    "unit,words,graphemes"
  })
  void aWrongSettingIsExplained(String key, String value, String remedy) {
    assertThatThrownBy(() -> named("notes").with(key, value))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(remedy);
  }
}
