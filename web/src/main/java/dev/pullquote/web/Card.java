package dev.pullquote.web;

/** What a quote card shows, and the language that it is in. */
record Card(String quote, String title, String site, String language) {}
