package dev.undercroft.cli.system;

import dev.undercroft.engine.BadInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A folder with a package.json and its lock file. */
public record NodePackage(Path folder) {
  private static final String TO_INSTALL = "Node 22.12 or later (or 20.19), with npm";
  private static final Pattern VERSION = Pattern.compile("v(\\d{1,4})\\.(\\d{1,4})\\.");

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
    if (!runsVite(version)) {
      throw new BadInput("Node " + version + " is too old: install " + TO_INSTALL);
    }
  }

  /** Node 21 and the early 22s lack a feature that 20.19 was given later. */
  static boolean runsVite(String version) {
    Matcher numbers = VERSION.matcher(version);
    if (!numbers.find()) {
      return false;
    }
    int major = Integer.parseInt(numbers.group(1));
    int minor = Integer.parseInt(numbers.group(2));
    return major > 22 || (major == 22 && minor >= 12) || (major == 20 && minor >= 19);
  }
}
