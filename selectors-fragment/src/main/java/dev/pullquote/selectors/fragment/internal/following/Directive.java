package dev.pullquote.selectors.fragment.internal.following;

/** The terms of a text directive, decoded. One that is left out is the empty string. */
public record Directive(String prefix, String start, String end, String suffix) {}
