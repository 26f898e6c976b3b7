<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pullquote</groupId>
    <artifactId>pullquote-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>pullquote-citations</artifactId>
  <name>Pullquote citations</name>
  <description>Checks and links the quotations of an answer, against pages and excerpts.</description>

  <dependencies>
    <dependency>
      <groupId>dev.pullquote</groupId>
      <artifactId>pullquote-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.pullquote</groupId>
      <artifactId>pullquote-chunkers-markdown</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.pullquote</groupId>
      <artifactId>pullquote-selectors-quote</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
