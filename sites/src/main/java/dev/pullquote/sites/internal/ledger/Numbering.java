package dev.pullquote.sites.internal.ledger;

import java.util.List;

/**
 * How the last index was laid out. The next keeps to that, so that few of its files change.
 *
 * @param pages each at its number; a {@link #HOLE} where one has gone
 * @param settled the pages from this number on are recent, and have their keys in a file apart
 */
public record Numbering(List<String> pages, int settled, int keyFiles) {
  /** Stands for no page. */
  public static final String HOLE = "!";

  /** Before any index. */
  public static final Numbering NONE = new Numbering(List.of(), 0, 0);
}
