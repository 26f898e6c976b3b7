module org.example.regex {
  requires dev.pullquote.text;

  provides dev.pullquote.api.Matcher with
      org.example.regex.RegexMatcher;
}
