<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pullquote</groupId>
    <artifactId>pullquote-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>pullquote-examples</artifactId>
  <name>Pullquote examples</name>
  <description>Small programs that use Pullquote's public API.</description>

  <dependencies>
    <dependency>
      <groupId>dev.pullquote</groupId>
      <artifactId>pullquote-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.pullquote</groupId>
      <artifactId>pullquote-web</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jetty.ee10</groupId>
      <artifactId>jetty-ee10-servlet</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.pullquote</groupId>
      <artifactId>pullquote-chunkers-html</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.pullquote</groupId>
      <artifactId>pullquote-selectors-quote</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.pullquote</groupId>
      <artifactId>pullquote-selectors-xpath</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.pullquote</groupId>
      <artifactId>pullquote-selectors-fragment</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.pullquote</groupId>
      <artifactId>pullquote-sharers-email</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.pullquote</groupId>
      <artifactId>pullquote-sharers-twitter</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>
</project>
