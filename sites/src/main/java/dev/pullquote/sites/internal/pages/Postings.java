package dev.pullquote.sites.internal.pages;

import java.util.Arrays;
import java.util.List;

/** For each key, the pages that have it, by their places in a list. */
public final class Postings {
  /** A key's pages are from its own start up to the next key's. */
  private final int[] starts = new int[Keys.COUNT + 1];

  private final int[] pages;

  public Postings(List<BuiltPage> all) {
    for (BuiltPage page : all) {
      for (int key : page.keys()) {
        starts[key]++;
      }
    }
    for (int key = 1; key < starts.length; key++) {
      starts[key] += starts[key - 1];
    }
    pages = new int[starts[Keys.COUNT]];
    for (int page = all.size() - 1; page >= 0; page--) {
      for (int key : all.get(page).keys()) {
        pages[--starts[key]] = page;
      }
    }
  }

  public int countOf(int key) {
    return starts[key + 1] - starts[key];
  }

  /** In ascending order. */
  public int[] pagesOf(int key) {
    return Arrays.copyOfRange(pages, starts[key], starts[key + 1]);
  }
}
