package dev.pullquote.web.internal.cards;

/** What a quote card shows, and the language that it is in. */
public record Card(String quote, String title, String site, String language) {}
