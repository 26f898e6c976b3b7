package dev.pullquote.core;

import dev.pullquote.api.Hook;
import dev.pullquote.api.Limits;
import dev.pullquote.api.Plugin;
import dev.pullquote.api.Transformer;
import dev.pullquote.core.internal.addresses.TrackingParameters;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a builder had been told, apart from plugins, when it built. */
record Options(
    @Nullable String scope,
    @Nullable String referenceUrl,
    @Nullable Transformer transformer,
    List<Hook> hooks,
    Strictness strictness,
    Limits limits,
    boolean linkedStylesheets,
    boolean heals,
    TrackingParameters tracking,
    List<Plugin> onRequest) {
  Options healing() {
    return new Options(
        scope,
        referenceUrl,
        transformer,
        hooks,
        strictness,
        limits,
        linkedStylesheets,
        true,
        tracking,
        onRequest);
  }
}
