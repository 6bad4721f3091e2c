package dev.undercroft.cli.parts;

import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.cli.system.Maven;
import dev.undercroft.cli.system.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The servers' files: from the archive's {@code servers} folder, or else through Maven. */
public final class Downloads {
  static final String KAFKA = "4.4.0";
  static final String KEYCLOAK = "26.7.4";

  private static final String PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1";

  // A POM of its own, because the Quarkus BOM would change the broker's dependencies.
  private static final String KAFKA_POM =
      """
      <project xmlns="http://maven.apache.org/POM/4.0.0">
        <modelVersion>4.0.0</modelVersion>
        <groupId>dev.undercroft</groupId><artifactId>broker</artifactId><version>1</version>
        <dependencies>
          <dependency>
            <groupId>org.apache.kafka</groupId><artifactId>kafka_2.13</artifactId><version>%s</version>
          </dependency>
          <dependency>
            <groupId>org.slf4j</groupId><artifactId>slf4j-simple</artifactId><version>1.7.36</version>
          </dependency>
        </dependencies>
      </project>
      """
          .formatted(KAFKA);

  private Downloads() {}

  /** Puts all that an archive must carry into the folder. */
  public static void bundle(Path servers) throws IOException {
    kafka(Files.createDirectories(servers.resolve("kafka-" + KAFKA)));
    keycloak(servers);
    postgres(PostgresBinaries.DEFAULT_RELEASE, servers);
  }

  static void kafka(Path into) throws IOException {
    Path bundled = bundled("kafka-" + KAFKA);
    if (Files.isDirectory(bundled)) {
      Folders.copy(bundled, into);
      return;
    }
    Path pom = Files.writeString(into.resolve("pom.xml"), KAFKA_POM);
    fetch("Kafka", into, "copy-dependencies", "-DincludeScope=runtime");
    Files.delete(pom);
  }

  static Path keycloak(Path into) throws IOException {
    return file("org.keycloak", "keycloak-quarkus-dist", KEYCLOAK, "zip", into);
  }

  static Path postgres(String release, Path into) throws IOException {
    String system = System.getProperty("os.name").startsWith("Mac") ? "darwin" : "linux";
    String processor = System.getProperty("os.arch").equals("aarch64") ? "arm64v8" : "amd64";
    String artifact = "embedded-postgres-binaries-" + system + "-" + processor;
    return file("io.zonky.test.postgres", artifact, release, "jar", into);
  }

  private static Path file(String group, String artifact, String version, String type, Path into)
      throws IOException {
    String name = artifact + "-" + version + "." + type;
    if (Files.exists(bundled(name))) {
      return Files.copy(bundled(name), into.resolve(name));
    }
    fetch(name, into, "copy", "-Dartifact=" + String.join(":", group, artifact, version, type));
    return into.resolve(name);
  }

  private static void fetch(String what, Path into, String goal, String option) {
    ProcessBuilder maven =
        Maven.in(into, "-q", PLUGIN + ":" + goal, option, "-DoutputDirectory=" + into);
    maven.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
    Programs.run("fetching " + what, maven);
  }

  private static Path bundled(String name) {
    return Installation.current().resolve("servers/" + name);
  }
}
