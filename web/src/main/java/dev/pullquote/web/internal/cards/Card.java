package dev.pullquote.web.internal.cards;

/** What a quote card shows, the language that it is in, and how it looks. */
public record Card(String quote, String title, String site, String language, Brand brand) {}
