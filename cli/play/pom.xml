<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.undercroft</groupId>
    <artifactId>undercroft-cli</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>undercroft-cli-play</artifactId>
  <description>The players' commands: bots, maps, replays and headless play. No server code.</description>

  <dependencies>
    <dependency>
      <groupId>dev.undercroft</groupId>
      <artifactId>undercroft-cli-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.undercroft</groupId>
      <artifactId>undercroft-headless</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.undercroft</groupId>
      <artifactId>undercroft-bots</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.undercroft</groupId>
      <artifactId>undercroft-ranking</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.undercroft</groupId>
      <artifactId>undercroft-review</artifactId>
    </dependency>
  </dependencies>
</project>
