package dev.undercroft.cli.system;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The user's Maven, with their settings and mirrors. */
public final class Maven {
  private Maven() {}

  public static ProcessBuilder in(Path folder, String... arguments) {
    List<String> command =
        new ArrayList<>(List.of(Programs.require("mvn", "Maven 3.8 or later"), "-B", "-ntp"));
    command.addAll(List.of(arguments));
    ProcessBuilder maven = new ProcessBuilder(command).directory(folder.toFile());
    maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
    maven.environment().merge("MAVEN_OPTS", "-Djansi.noreset=true", (a, b) -> a + " " + b);
    return maven;
  }
}
