package dev.pullquote.sites;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random histories of a site, with bad builds among them. */
class HistoriesTest {
  @TempDir Path scratch;

  private final List<String> texts = new ArrayList<>();

  /** Each address of a heading that any build has had, with the number of its words. */
  private final Map<String, Integer> shared = new TreeMap<>();

  private int names;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16})
  void everyAddressWhoseWordsAreBackLeadsToThem(int seed) throws IOException {
    Random random = new Random(seed);
    List<List<String>> versions = new ArrayList<>();
    // For each section, its address.
    List<String> site = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      texts.add(Builds.words(random, 30 + random.nextInt(60)));
      site.add("p" + i / 3 + ".html#s" + i);
    }
    Path last = null;
    for (int step = 0; step < 10; step++) {
      versions.add(site);
      String victim =
          step > 0 && random.nextInt(3) == 0 ? pageOf(site.get(random.nextInt(site.size()))) : "";
      boolean isNoindex = random.nextBoolean();
      Path build = build(site, victim, isNoindex);
      Builds.run(
          last == null ? Builds.preparing(build).first() : Builds.preparing(build).lastBuild(last));
      for (Map.Entry<String, Integer> link : shared.entrySet()) {
        String now = site.get(link.getValue());
        assertThat(Builds.lead(build, link.getKey()))
            .as("%s after step %d", link.getKey(), step)
            .isIn(pageOf(now).equals(victim) ? List.of("gone", now) : List.of(now));
      }
      last = build;
      site = changed(site, versions, random);
    }
  }

  private List<String> changed(List<String> site, List<List<String>> versions, Random random) {
    int section = random.nextInt(site.size());
    String page = pageOf(site.get(section));
    String fresh = "n" + names++;
    List<String> next = new ArrayList<>(site);
    switch (random.nextInt(5)) {
      case 0 -> next.replaceAll(address -> address.replace(page, fresh + ".html"));
      case 1 -> next.set(section, site.get(section).replace(page, fresh + ".html"));
      case 2 -> next.set(section, page + "#" + fresh);
      case 3 -> next.replaceAll(address -> address.replace(page, pageOf(site.get(0))));
      default -> {
        return versions.get(random.nextInt(versions.size()));
      }
    }
    return next;
  }

  private Path build(List<String> site, String victim, boolean isNoindex) throws IOException {
    Map<String, String> pages = new TreeMap<>(Map.of("index.html", "<p>Home"));
    if (isNoindex && !victim.isEmpty()) {
      pages.put(victim, "<meta name=robots content=noindex>");
    }
    for (int i = 0; i < site.size(); i++) {
      String[] parts = site.get(i).split("#", 2);
      if (!parts[0].equals(victim)) {
        pages.merge(parts[0], Builds.section(parts[1], texts.get(i)), String::concat);
        shared.put(site.get(i), i);
      }
    }
    return Builds.of(
        scratch,
        pages.entrySet().stream()
            .flatMap(page -> Stream.of(page.getKey(), page.getValue()))
            .toArray(String[]::new));
  }

  private static String pageOf(String address) {
    return address.split("#", 2)[0];
  }
}
