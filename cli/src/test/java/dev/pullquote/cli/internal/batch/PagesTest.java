package dev.pullquote.cli.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pullquote.api.Page;
import dev.pullquote.core.Pullquote;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PagesTest {
  private static final List<String> NAMES = List.of("a", "b", "c", "d");

  private final Pages pages = new Pages(Pullquote.create(), 1);

  @TempDir Path folder;

  @BeforeEach
  void writePages() throws IOException {
    for (String name : NAMES) {
      Files.writeString(folder.resolve(name + ".html"), "<p>page " + name);
    }
  }

  @Test
  void aPageThatWasLeftIsLetGoAndReadAgainWhenAskedFor() throws IOException {
    List<WeakReference<Page>> visited = visitAll();
    System.gc();

    assertThat(visited.get(0).get()).isNull();
    assertThat(get("d")).isSameAs(visited.get(3).get());
    assertThat(get("a").text()).isEqualTo("page a");
  }

  @Test
  void pagesStayOnceABatchHasComeBackToOne() throws IOException {
    visitAll();
    List<WeakReference<Page>> revisited = visitAll();
    System.gc();

    for (int i = 0; i < NAMES.size(); i++) {
      assertThat(get(NAMES.get(i))).isSameAs(revisited.get(i).get());
    }
  }

  private List<WeakReference<Page>> visitAll() throws IOException {
    List<WeakReference<Page>> visited = new ArrayList<>();
    for (String name : NAMES) {
      visited.add(new WeakReference<>(get(name)));
    }
    return visited;
  }

  private Page get(String name) throws IOException {
    return pages.get(folder.resolve(name + ".html").toString(), null);
  }
}
