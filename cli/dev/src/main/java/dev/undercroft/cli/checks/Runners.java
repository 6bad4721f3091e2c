package dev.undercroft.cli.checks;

import dev.undercroft.cli.checks.Phase.Output;
import dev.undercroft.cli.checks.Plan.Suite;
import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.parts.Builds;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Folders;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.cli.system.Maven;
import dev.undercroft.cli.system.NodePackage;
import dev.undercroft.engine.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The programs behind the phases. {@code home} is that of the tests' arena. */
record Runners(Installation checkout, Home home) {
  private static final Pattern MODULE = Pattern.compile("<module>(.*)</module>");
  private static final String BROWSER = "UNDERCROFT_CHROMIUM";

  /** Runs Surefire on what is built. It writes no class, so several such runs can overlap. */
  private static final List<String> BUILT_TESTS =
      List.of("-Dmaven.main.skip", "-Dmaven.resources.skip", "compile", "surefire:test");

  /** Other phases fetch what they lack too. This one tells early if that cannot be done. */
  void fetchTools(Output output, Set<Suite> suites) throws IOException {
    if (suites.contains(Suite.JAVA)) {
      for (Tool tool : List.of(Tool.PSQL, Tool.KUBECTL, Tool.COMPOSE, Tool.NGINX, Tool.PROMTOOL)) {
        tool.program();
      }
    }
    if (suites.contains(Suite.PYTHON)) {
      output.run("building the Python environment", check("python"));
    }
    if (suites.contains(Suite.BROWSER) && System.getenv(BROWSER) == null) {
      try {
        Tool.CHROMIUM.program();
      } catch (BadInput | Failure notOnDebian) {
        Files.writeString(output.log(), notOnDebian.getMessage() + "\n");
        output.run(
            "fetching Playwright's browser",
            web().npm("exec", "--", "playwright", "install", "chromium-headless-shell"));
      }
    }
  }

  void buildPages(Output output) throws IOException {
    web().install();
    new Builds(checkout, progress -> {}).web();
  }

  void webChecks(Output output) {
    output.run("the web app's checks", vitest(output, "run", "-s", "check", "--", "--"));
  }

  void webTests(Output output) {
    web().install();
    output.run("Vitest", vitest(output, "run", "-s", "test", "--"));
  }

  void javaFormat(Output output) {
    output.run("Spotless", Maven.in(checkout.root(), "-q", "spotless:check"));
  }

  void buildJava(Output output) throws IOException {
    // Without its record of the last build the compiler looks at every file, and so do the linters.
    for (MatchResult module :
        MODULE.matcher(Files.readString(checkout.resolve("pom.xml"))).results().toList()) {
      Folders.delete(checkout.resolve(module.group(1)).resolve("target/maven-status"));
    }
    output.run(
        "the Maven build", Maven.in(checkout.root(), "-T1C", "-Dlint", "-DskipTests", "package"));
  }

  /** Two modules a core, since a service's tests spend part of their time waiting. */
  void quickJava(Output output) {
    surefire(
        output,
        List.of("-T2C", "test"),
        "-DexcludedGroups=arena,own-arena,slow",
        "-Dtest.jit=-XX:TieredStopAtLevel=1");
  }

  void java(Output output) {
    surefire(output, BUILT_TESTS, "-DexcludedGroups=arena,own-arena");
  }

  void system(Output output, String tags) {
    surefire(
        output,
        BUILT_TESTS,
        "-Dgroups=" + tags,
        "-Dtest=dev/undercroft/system/**/*",
        "-Dsurefire.failIfNoSpecifiedTests=false",
        "--projects=system-tests",
        "--also-make");
  }

  void pythonLint(Output output) throws IOException {
    output.run("Ruff and mypy", check("static"));
  }

  void pytest(Output output, String marks) throws IOException {
    output.run("pytest", pytestCommand(output, marks));
  }

  void pytestOnArena(Output output) throws IOException {
    RunningStack stack = arena();
    String key =
        stack.createKey(Map.of("name", "pytest", "gamesPerDay", 10_000, "concurrent", 100));
    ProcessBuilder pytest = pytestCommand(output, "arena");
    pytest.environment().put("UNDERCROFT_URL", stack.localUrl());
    pytest.environment().put("UNDERCROFT_API_KEY", key);
    output.run("pytest", pytest);
  }

  void browser(Output output, String filter) throws IOException {
    ProcessBuilder playwright =
        web().npm("run", "-s", "e2e", "--", "--reporter=list,junit", filter);
    // A run empties its folder first, and would take the screenshots of the run before it.
    playwright.command().add("--output=test-results/" + output.phase());
    playwright.environment().put("PLAYWRIGHT_JUNIT_OUTPUT_FILE", output.report());
    if (System.getenv(BROWSER) == null) {
      Tool.CHROMIUM
          .available()
          .ifPresent(browser -> playwright.environment().put(BROWSER, browser.toString()));
    }
    arena();
    output.run("Playwright", asTest(playwright));
  }

  /** Starts the arena, or waits until all of its parts are up again. */
  RunningStack arena() {
    return TestStack.on(home);
  }

  private ProcessBuilder vitest(Output output, String... script) {
    ProcessBuilder npm = web().npm(script);
    npm.command()
        .addAll(
            List.of("--reporter=verbose", "--reporter=junit", "--outputFile=" + output.report()));
    return npm;
  }

  private void surefire(Output output, List<String> goals, String... selection) {
    ProcessBuilder maven =
        Maven.in(
            checkout.root(),
            "-Dmaven.test.failure.ignore=true",
            "-Dsurefire.reportFormat=plain",
            "-Dsurefire.useFile=false",
            "-Dtest.reports=" + output.reports(),
            "-DtempDir=surefire-" + output.phase());
    maven.command().addAll(List.of(selection));
    maven.command().addAll(goals);
    output.run("Maven", asTest(maven));
  }

  private ProcessBuilder pytestCommand(Output output, String marks) throws IOException {
    return asTest(check("tests", "-vv", "-m", marks, "--junitxml=" + output.report()));
  }

  /** The Python client's script. Its tests run the manual's shell examples. */
  private ProcessBuilder check(String... arguments) throws IOException {
    ProcessBuilder check = new ProcessBuilder(checkout.resolve("clients/python/check").toString());
    check.command().addAll(List.of(arguments));
    Tool.CURL.addToPath(check);
    Tool.JQ.addToPath(check);
    return check;
  }

  /** A test never reaches the user's own arena, and never starts a build under other tests. */
  private ProcessBuilder asTest(ProcessBuilder runner) {
    runner.environment().put(Home.VARIABLE, home.folder().toString());
    runner.environment().put(TestStack.HOME, home.folder().toString());
    runner.environment().put("UNDERCROFT_NO_BUILD", "1");
    return runner;
  }

  private NodePackage web() {
    return new NodePackage(checkout.resolve("web-spectator"));
  }
}
