package dev.pullquote.sites.internal.output;

import dev.pullquote.api.Limit;
import dev.pullquote.api.Limits;
import dev.pullquote.core.io.Inputs;
import dev.pullquote.sites.internal.ledger.Rules;
import dev.pullquote.sites.internal.pages.Addresses;
import dev.pullquote.sites.internal.pages.Build;
import dev.pullquote.sites.internal.pages.BuiltPage;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/** The redirects that a site has of its own: its generator's pages, and its rules for hosts. */
public final class SiteRedirects {
  private SiteRedirects() {}

  public static Rules of(Build build, URI root, Limits limits) throws IOException {
    Rules rules = new Rules();
    for (BuiltPage page : build.of(BuiltPage.Kind.REDIRECT)) {
      UnaryOperator<String> resolved =
          reference -> Addresses.resolve(root, page.address(), reference).orElse(Rules.NOWHERE);
      rules.add(page.address(), resolved.apply(page.traits().redirect()));
      page.traits()
          .leads()
          .forEach(
              (id, target) -> rules.add(Addresses.of(page.address(), id), resolved.apply(target)));
    }
    Path file = build.folder().resolve(RedirectsFile.NAME);
    if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      new RedirectsFile(Inputs.read(file, limits, Limit.PAGE_BYTES), root).addTo(rules);
    }
    return rules;
  }
}
