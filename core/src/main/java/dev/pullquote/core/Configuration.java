package dev.pullquote.core;

import dev.pullquote.api.Catalog;
import dev.pullquote.api.Hook;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Plugin;
import dev.pullquote.api.Transformer;
import java.util.List;
import java.util.Optional;

/**
 * How a {@link Pullquote} was built, apart from its plugins.
 *
 * @param scope the CSS selector that selections are clipped to
 * @param referenceUrl the address that every link goes to
 * @param transformers in the order in which they run; none if the text is only tidied
 * @param hooks likewise
 * @param heals whether links get a mark; empty unless that was said
 * @param onRequest the plugins of a {@link Catalog} that nobody has asked for
 */
public record Configuration(
    Optional<String> scope,
    Optional<String> referenceUrl,
    List<Transformer> transformers,
    List<Hook> hooks,
    Strictness strictness,
    Limits limits,
    boolean linkedStylesheets,
    Optional<Boolean> heals,
    TrackingParameters tracking,
    List<Plugin> onRequest) {}
