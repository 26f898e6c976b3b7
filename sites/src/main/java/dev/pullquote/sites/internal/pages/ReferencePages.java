package dev.pullquote.sites.internal.pages;

import dev.pullquote.api.Percent;
import java.util.Locale;
import java.util.regex.Pattern;

/** What is known of the pages that Javadoc, Sphinx and rustdoc write for an API. */
public final class ReferencePages {
  private static final Pattern LISTING =
      Pattern.compile(
          "(?:^|/)(?:(?:src-html|class-use|index-files|_modules)/"
              + "|(?:index-all|all(?:classes|packages)[\\w-]*|\\w+-(?:tree|frame)|package-use|deprecated-list"
              + "|serialized-form|constant-values|genindex[\\w-]*|py-modindex)\\.html$)|\\.rs\\.html$");

  private static final Pattern MEMBERS =
      Pattern.compile("(?:method|field|constructor)[.-](?:summary|detail)|(?:ty)?method\\.\\w+");
  private static final Pattern PREFIX = Pattern.compile("^(?:Z:Z|ty(?=method\\.))");
  private static final Pattern ARRAY = Pattern.compile(":A|\\[]|\\.\\.\\.");
  private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{N}\\[(]+");

  private ReferencePages() {}

  /** Whether a page lists source code or names, and so is no destination. */
  public static boolean isListing(String page) {
    return LISTING.matcher(page).find();
  }

  /** Whether a page's ids are the names of members, which say more than any likeness of words. */
  public static boolean hasMembers(BuiltPage page) {
    return page.ids().stream().anyMatch(id -> id.endsWith(")") || MEMBERS.matcher(id).matches());
  }

  /**
   * What an id's spellings have in common. Javadoc has written {@code put-int-char:A-} for {@code
   * put(int,char[])}, and a class's name for {@code <init>}.
   *
   * @param page the one that has or had it
   */
  public static String spellingOf(String id, String page) {
    String file = Percent.decode(Addresses.nameOf(page));
    String type = file.substring(file.lastIndexOf('.') + 1);
    String name = PREFIX.matcher(Percent.decode(id)).replaceFirst("");
    if (name.endsWith("-") && !name.contains("(")) {
      name = name.replaceFirst("-", "(");
    }
    if (name.startsWith(type + "(")) {
      name = "<init>" + name.substring(type.length());
    }
    String words = SEPARATORS.matcher(ARRAY.matcher(name).replaceAll("[")).replaceAll(" ");
    return words.strip().toLowerCase(Locale.ROOT);
  }
}
