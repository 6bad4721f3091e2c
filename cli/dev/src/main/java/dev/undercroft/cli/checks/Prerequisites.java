package dev.undercroft.cli.checks;

import dev.undercroft.cli.system.Programs;
import dev.undercroft.engine.BadInput;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the suites need beyond a build's tools. It is checked first, not twenty minutes in. */
final class Prerequisites {
  private Prerequisites() {}

  static void require(Suites.Suite suite) {
    if (suite == Suites.Suite.JAVA && Programs.find("micromamba").isEmpty()) {
      List.of("psql", "kubectl").forEach(tool -> Programs.require(tool, tool + ", or micromamba"));
      if (Programs.find("docker").isEmpty()) {
        Programs.require("docker-compose", "Docker Compose, or micromamba");
      }
    } else if (suite == Suites.Suite.PYTHON) {
      List.of("curl", "git", "jq").forEach(program -> Programs.require(program, program));
      anyOf("UNDERCROFT_PYTHON", "Python 3.10 or later", "uv", "python3", "micromamba");
    } else if (suite == Suites.Suite.BROWSER) {
      anyOf("UNDERCROFT_CHROMIUM", "Chromium", "chromium", "chromium-browser", "google-chrome");
    }
  }

  private static void anyOf(String setting, String toInstall, String... programs) {
    if (System.getenv(setting) == null
        && Stream.of(programs).map(Programs::find).allMatch(Optional::isEmpty)) {
      throw new BadInput(
          "the tests need " + toInstall + ": install it, or set " + setting + " to its path");
    }
  }
}
