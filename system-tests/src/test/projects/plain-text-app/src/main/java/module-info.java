module org.example.app {
  requires dev.pullquote.core;
}
