package dev.undercroft.cli.system;

import dev.undercroft.engine.BadInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A folder with a package.json and its lock file. */
public record NodePackage(Path folder) {
  private static final int OLDEST_NODE = 20;
  private static final String TO_INSTALL = "Node " + OLDEST_NODE + " or later, with npm";

  /** Installs the locked dependencies, unless they are there already. */
  public NodePackage install() {
    requireNode();
    if (Freshness.isStale(
        folder.resolve("node_modules/.package-lock.json"),
        List.of(folder.resolve("package-lock.json")))) {
      Programs.run("npm ci in " + folder, npm("ci", "--no-audit", "--no-fund", "--include=dev"));
    }
    return this;
  }

  public ProcessBuilder npm(String... arguments) {
    return command("npm", arguments);
  }

  public ProcessBuilder node(String... arguments) {
    return command("node", arguments);
  }

  private ProcessBuilder command(String program, String... arguments) {
    List<String> command = new ArrayList<>(List.of(Programs.require(program, TO_INSTALL)));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).directory(folder.toFile());
  }

  private void requireNode() {
    String version = Programs.run("node --version", node("--version")).strip();
    if (Integer.parseInt(version.replaceFirst("(?s).*?v(\\d+)\\..*", "$1")) < OLDEST_NODE) {
      throw new BadInput("Node " + version + " is too old: install " + TO_INSTALL);
    }
  }
}
