<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pullquote</groupId>
    <artifactId>pullquote-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>pullquote-sites</artifactId>
  <name>Pullquote sites</name>
  <description>Prepares a built site, so that links to it outlive its reorganisation.</description>

  <dependencies>
    <dependency>
      <groupId>dev.pullquote</groupId>
      <artifactId>pullquote-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.pullquote</groupId>
      <artifactId>pullquote-chunkers-html</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.pullquote</groupId>
      <artifactId>pullquote-selectors-fragment</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
    </dependency>
  <dependency>
      <groupId>com.github.crawler-commons</groupId>
      <artifactId>crawler-commons</artifactId>
      <version>1.5</version>
    </dependency>
  <dependency>
      <groupId>com.google.jimfs</groupId>
      <artifactId>jimfs</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
