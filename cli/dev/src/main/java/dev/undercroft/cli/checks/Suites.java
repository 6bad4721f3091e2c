package dev.undercroft.cli.checks;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.cli.system.Maven;
import dev.undercroft.cli.system.NodePackage;
import dev.undercroft.cli.system.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The programs behind each suite. Each suite leaves JUnit XML at its {@link #reports}. */
record Suites(Installation checkout, Home home) {
  private static final Pattern MODULE = Pattern.compile("<module>(.*)</module>");

  /** The suites, in the order in which they start. */
  enum Suite {
    WEB,
    JAVA,
    PYTHON,
    BROWSER
  }

  /** Throws a failure if a check fails or a runner does. */
  void run(Suite suite) throws IOException {
    for (Path stale : reports(suite)) {
      Folders.delete(stale);
    }
    String report = reports(suite).get(0).toString();
    switch (suite) {
      case WEB -> web(report);
      case JAVA -> java();
      case PYTHON -> python(report);
      case BROWSER -> browser(report);
    }
  }

  List<Path> reports(Suite suite) throws IOException {
    return suite == Suite.JAVA
        ? inEachModule("target/surefire-reports")
        : List.of(checkout.resolve("target/reports/" + suite + ".xml"));
  }

  private void web(String report) {
    String[] vitest = {
      "run",
      "-s",
      "check",
      "--",
      "--",
      "--reporter=verbose",
      "--reporter=junit",
      "--outputFile=" + report
    };
    Programs.show("the web app's checks", pages().npm(vitest));
  }

  /** The module system-tests comes last, and starts the stack from what was just packaged. */
  private void java() throws IOException {
    // Without its record of the last build the compiler looks at every file, and so do the linters.
    for (Path record : inEachModule("target/maven-status")) {
      Folders.delete(record);
    }
    ProcessBuilder maven =
        Maven.in(
            checkout.root(),
            "-Dlint",
            "-Dmaven.test.failure.ignore=true",
            "-Dsurefire.reportFormat=plain",
            "-Dsurefire.useFile=false",
            "spotless:check",
            "package");
    maven.environment().put(TestStack.HOME, home.folder().toString());
    Programs.show("the Maven build", maven);
  }

  /** Builds the Python environment and fills mypy's cache, ahead of their suite. */
  void preparePython() {
    try {
      Programs.run(
          "the Python environment",
          new ProcessBuilder(checkout.resolve("clients/python/check").toString(), "static"));
    } catch (Failure e) {
      // The suite tries again, and reports the cause as its own failure.
    }
  }

  private void python(String report) {
    Path check = checkout.resolve("clients/python/check");
    Programs.show("Ruff and mypy", new ProcessBuilder(check.toString(), "static"));
    ProcessBuilder pytest =
        new ProcessBuilder(check.toString(), "tests", "-vv", "--junitxml=" + report);
    RunningStack stack = TestStack.on(home);
    String key =
        stack.createKey(
            Map.of(
                "name",
                "pytest-" + System.currentTimeMillis(),
                "gamesPerDay",
                10_000,
                "concurrent",
                100));
    pytest.environment().put("UNDERCROFT_URL", stack.localUrl());
    pytest.environment().put("UNDERCROFT_API_KEY", key);
    Programs.show("pytest", onTheStack(pytest));
  }

  private void browser(String report) {
    ProcessBuilder playwright = pages().npm("run", "-s", "e2e", "--", "--reporter=list,junit");
    playwright.environment().put("PLAYWRIGHT_JUNIT_OUTPUT_FILE", report);
    TestStack.on(home);
    Programs.show("Playwright", onTheStack(playwright));
  }

  private ProcessBuilder onTheStack(ProcessBuilder program) {
    program.environment().put(Home.VARIABLE, home.folder().toString());
    return program;
  }

  private NodePackage pages() {
    return new NodePackage(checkout.resolve("web-spectator")).install();
  }

  private List<Path> inEachModule(String path) throws IOException {
    List<Path> paths =
        MODULE
            .matcher(Files.readString(checkout.resolve("pom.xml")))
            .results()
            .map(module -> checkout.resolve(module.group(1)).resolve(path))
            .toList();
    if (paths.isEmpty()) {
      throw new Failure("pom.xml names no module");
    }
    return paths;
  }
}
