<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pullquote</groupId>
    <artifactId>pullquote-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>pullquote-selectors-xpath</artifactId>
  <name>Pullquote selectors-xpath</name>
  <description>XPath, range, CSS and element-id selectors, and DOM ranges.</description>

  <dependencies>
    <dependency>
      <groupId>dev.pullquote</groupId>
      <artifactId>pullquote-api</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.pullquote</groupId>
      <artifactId>pullquote-text</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.auto.service</groupId>
      <artifactId>auto-service-annotations</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.pullquote</groupId>
      <artifactId>pullquote-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.pullquote</groupId>
      <artifactId>pullquote-chunkers-html</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.pullquote</groupId>
      <artifactId>pullquote-selectors-quote</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.pullquote</groupId>
      <artifactId>pullquote-selectors-fragment</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
