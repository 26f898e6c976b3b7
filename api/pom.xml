<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pullquote</groupId>
    <artifactId>pullquote-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>pullquote-api</artifactId>
  <name>Pullquote api</name>
  <description>The Sharer, Selector, Chunker and Matcher SPIs and their value types.</description>
</project>
