package dev.pullquote.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import com.google.inject.multibindings.Multibinder;
import dev.pullquote.api.Page;
import dev.pullquote.api.Plugin;
import dev.pullquote.api.Quote;
import dev.pullquote.api.Sharer;
import dev.pullquote.api.Source;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsTest {
  @TempDir Path services;

  public static class Notes implements Sharer {
    String prefix = "";

    @Override
    public String name() {
      return "notes";
    }

    @Override
    public String url(Quote quote) {
      return prefix + quote.text();
    }

    @Override
    public Set<String> settings() {
      return Set.of("prefix");
    }

    @Override
    public Plugin with(String key, String value) {
      Notes copy = new Notes();
      copy.prefix = value;
      return copy;
    }
  }

  public static class OtherNotes extends Notes {}

  public static class Broken extends Notes {
    public Broken() {
      throw new IllegalStateException("no licence key");
    }
  }

  public static class Injected extends Notes {
    @Inject Runnable service;
  }

  private PullquoteBuilder discovering(String... classes) throws IOException {
    Files.write(
        Files.createDirectories(services.resolve("META-INF/services"))
            .resolve(Sharer.class.getName()),
        List.of(classes));
    return Pullquote.builder()
        .classLoader(
            new URLClassLoader(new URL[] {services.toUri().toURL()}, getClass().getClassLoader()));
  }

  private static Map<String, String> urls(Pullquote pullquote) {
    Page page = pullquote.read(Source.plainText("words").withUrl("https://e.org/"));
    return pullquote.share(page, page.whole()).orElseThrow().urls();
  }

  @Test
  void aDiscoveredPluginIsConfiguredWithoutCode() throws IOException {
    Properties properties = new Properties();
    properties.setProperty("notes.prefix", "n:");
    assertThat(urls(discovering(Notes.class.getName()).set(properties).build()))
        .isEqualTo(Map.of("notes", "n:words"));
  }

  @Test
  void discoveryCanBeSwitchedOff() throws IOException {
    assertThat(
            urls(
                discovering(Notes.class.getName())
                    .discovery(false)
                    .plugin(new PlainTextChunker())
                    .build()))
        .isEmpty();
  }

  @Test
  void anInstanceReplacesTheDiscoveredPluginOfItsName() throws IOException {
    Sharer own = new OtherNotes();
    assertThat(discovering(Notes.class.getName()).plugin(own).build().plugins(Sharer.class))
        .containsExactly(own);
  }

  @Test
  void pluginsAreChosenAndOrderedByName() {
    PullquoteBuilder builder =
        Pullquote.builder()
            .plugin(Sharers.named("a"))
            .plugin(Sharers.named("b"))
            .plugin(Sharers.named("c"));
    Pullquote all = builder.build();
    assertThat(urls(builder.sharers("c", "a").build()).keySet()).containsExactly("c", "a");
    assertThat(urls(all).keySet()).containsExactly("a", "b", "c");
  }

  @Test
  void duplicatesAreBothNamed() {
    assertThatThrownBy(() -> discovering(Notes.class.getName(), OtherNotes.class.getName()).build())
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("\"notes\"", "$Notes", "$OtherNotes", "remove one");
  }

  @Test
  void aBrokenPluginIsNamedWithItsCause() {
    assertThatThrownBy(() -> discovering(Broken.class.getName()).build())
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("$Broken", "no licence key", "remove its jar");
    assertThatThrownBy(() -> discovering("com.example.Absent").build())
        .hasMessageContaining("com.example.Absent");
    assertThatThrownBy(() -> Pullquote.builder().plugin(Sharers.named("Bad Name")).build())
        .hasMessageContainingAll("Bad Name", "lower-case");
  }

  @Test
  void aMissingPluginIsNamedWithTheKnownOnes() {
    assertThatThrownBy(() -> Pullquote.builder().plugin(new Notes()).sharers("nots").build())
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("\"nots\"", "choose from notes");
    Pullquote bare = Pullquote.builder().discovery(false).plugin(new PlainTextChunker()).build();
    assertThatThrownBy(() -> bare.read(Source.html("<p>x")))
        .hasMessageContainingAll("text/html", "chunker");
    assertThatThrownBy(() -> bare.find(bare.read(Source.plainText("x")), "x"))
        .hasMessageContainingAll("no matcher", "add the module");
  }

  @Test
  void anUnknownSettingListsTheKnownOnes() {
    assertThatThrownBy(
            () -> Pullquote.builder().plugin(new Notes()).set("notes.prefx", "x").build())
        .hasMessageContainingAll("notes.prefx", "notes.prefix", "limits.pageBytes");
    assertThatThrownBy(() -> Pullquote.builder().set("limits.pageBytes", "big").build())
        .hasMessageContainingAll("limits.pageBytes", "whole number");
  }

  @Test
  void anApplicationsInjectorServesAndAddsPlugins() throws IOException {
    Runnable service = () -> {};
    Pullquote pullquote =
        Guice.createInjector(
                discovering(Injected.class.getName()).module(),
                binder -> {
                  binder.bind(Runnable.class).toInstance(service);
                  Multibinder.newSetBinder(binder, Sharer.class)
                      .addBinding()
                      .toInstance(Sharers.named("bound"));
                })
            .getInstance(Pullquote.class);
    assertThat(urls(pullquote).keySet()).containsExactly("notes", "bound");
    assertThat(((Injected) pullquote.plugins(Sharer.class).get(0)).service).isSameAs(service);
    assertThatThrownBy(() -> Pullquote.builder().plugin(new Injected()).build())
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("module()");
  }
}
