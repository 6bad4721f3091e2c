<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.undercroft</groupId>
    <artifactId>undercroft</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>undercroft-openapi</artifactId>
  <description>Generates the OpenAPI document from the five applications' classes. It is not shipped.</description>

  <dependencies>
    <dependency>
      <groupId>dev.undercroft</groupId>
      <artifactId>undercroft-gateway</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.undercroft</groupId>
      <artifactId>undercroft-sessions</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.undercroft</groupId>
      <artifactId>undercroft-mapgen</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.undercroft</groupId>
      <artifactId>undercroft-spectator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.undercroft</groupId>
      <artifactId>undercroft-leaderboard</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.smallrye</groupId>
      <artifactId>smallrye-open-api-jaxrs</artifactId>
    </dependency>
  </dependencies>
</project>
