package dev.undercroft.cli.system;

import java.nio.file.Files;
import java.nio.file.Path;

/** The folder that the launcher stands in: a checkout, or an unpacked archive. */
public record Installation(Path root) {
  public static Installation current() {
    return new Installation(Path.of(System.getProperty("undercroft.root", "")).toAbsolutePath());
  }

  public boolean isCheckout() {
    return Files.exists(root.resolve("pom.xml"));
  }

  public boolean mayBuild() {
    String noBuild = System.getenv().getOrDefault("UNDERCROFT_NO_BUILD", "");
    return isCheckout() && (noBuild.isEmpty() || noBuild.equals("0"));
  }

  public Path resolve(String path) {
    return root.resolve(path);
  }

  public Path launcher() {
    return root.resolve("undercroft");
  }
}
