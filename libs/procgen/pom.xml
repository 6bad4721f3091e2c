<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.undercroft</groupId>
    <artifactId>undercroft</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>undercroft-procgen</artifactId>
  <description>Turns a seed or a text level into a dungeon.</description>

  <properties>
    <test.jit>-XX:+TieredCompilation</test.jit>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.undercroft</groupId>
      <artifactId>undercroft-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.undercroft</groupId>
      <artifactId>undercroft-trials</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.undercroft</groupId>
      <artifactId>undercroft-content</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
