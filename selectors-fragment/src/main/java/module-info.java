/** Parses, finds and generates text directives and marks. */
@SuppressWarnings("requires-automatic")
module dev.pullquote.selectors.fragment {
  requires static com.google.auto.service;
  requires transitive dev.pullquote.api;
  requires transitive dev.pullquote.text;
  requires com.ibm.icu;

  exports dev.pullquote.selectors.fragment;
  exports dev.pullquote.selectors.fragment.marks;

  provides dev.pullquote.api.Matcher with
      dev.pullquote.selectors.fragment.Marks,
      dev.pullquote.selectors.fragment.TextFragments;
  provides dev.pullquote.api.Selector with
      dev.pullquote.selectors.fragment.Marks,
      dev.pullquote.selectors.fragment.TextFragments;
}
