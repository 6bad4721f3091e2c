<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.undercroft</groupId>
    <artifactId>undercroft-services</artifactId>
    <version>0.1.0</version>
    <relativePath>../../services/pom.xml</relativePath>
  </parent>
  <artifactId>undercroft-sessions</artifactId>
  <description>Live games and their durable turn log.</description>

  <dependencies>
    <dependency>
      <groupId>dev.undercroft</groupId>
      <artifactId>undercroft-content</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.undercroft</groupId>
      <artifactId>undercroft-procgen</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.undercroft</groupId>
      <artifactId>undercroft-views</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.undercroft</groupId>
      <artifactId>undercroft-ranking</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.undercroft</groupId>
      <artifactId>undercroft-replay</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-caffeine</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-hibernate-reactive-panache</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
