package dev.undercroft.cli.checks;

import static dev.undercroft.cli.checks.Phase.step;
import static dev.undercroft.cli.checks.Phase.tests;

import dev.undercroft.engine.BadInput;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The phases of each suite, and their order. Tests on the arena spend much of their time waiting,
 * so work that needs no arena runs beside them. Tests tagged {@code alone} get the arena to
 * themselves.
 */
final class Plan {
  /** The words of the command. {@code quick} narrows the others. */
  enum Suite {
    QUICK,
    WEB,
    JAVA,
    PYTHON,
    BROWSER
  }

  private final Set<Suite> chosen = EnumSet.noneOf(Suite.class);
  private final List<Phase> phases = new ArrayList<>();

  private Plan(List<Suite> words) {
    chosen.addAll(words);
    chosen.remove(Suite.QUICK);
    if (chosen.isEmpty()) {
      chosen.addAll(EnumSet.allOf(Suite.class));
    }
  }

  static List<Phase> of(List<Suite> words, Runners run) {
    Plan plan = new Plan(words);
    if (words.contains(Suite.QUICK)) {
      plan.addQuick(run);
    } else {
      plan.addAll(run);
    }
    if (plan.phases.isEmpty()) {
      throw new BadInput("no browser test is quick: they all need an arena");
    }
    return plan.phases;
  }

  private void addQuick(Runners run) {
    add(tests("java", run::quickJava), Suite.JAVA);
    add(tests("web", run::webTests), Suite.WEB);
    add(tests("python", out -> run.pytest(out, "not arena")).after("web"), Suite.PYTHON);
  }

  private void addAll(Runners run) {
    Suite[] onArena = {Suite.JAVA, Suite.PYTHON, Suite.BROWSER};
    add(step("pages", run::buildPages), Suite.values());
    add(step("tools", out -> run.fetchTools(out, chosen)).after("pages"), onArena);
    add(step("build", run::buildJava), Suite.JAVA);
    add(tests("web", run::webChecks).needs("pages"), Suite.WEB);
    add(step("format", run::javaFormat).after("web"), Suite.JAVA);
    add(
        tests("deployment", out -> run.system(out, "own-arena")).needs("build", "pages"),
        Suite.JAVA);
    add(tests("java", run::java).needs("build").after("deployment"), Suite.JAVA);
    add(step("arena", out -> run.arena()).needs("pages").after("build"), onArena);

    add(
        tests("system", out -> run.system(out, "arena & !alone")).needs("build", "arena"),
        Suite.JAVA);
    add(
        tests("browser", out -> run.browser(out, "--grep-invert=@alone"))
            .needs("arena")
            .after("tools"),
        Suite.BROWSER);
    add(tests("python-arena", run::pytestOnArena).needs("arena").after("browser"), Suite.PYTHON);

    add(
        tests("browser-alone", out -> run.browser(out, "--grep=@alone"))
            .needs("arena")
            .after("system", "browser", "python-arena"),
        Suite.BROWSER);
    add(
        tests("system-alone", out -> run.system(out, "arena & alone"))
            .needs("build", "arena")
            .after("system", "python-arena", "browser-alone"),
        Suite.JAVA);
    add(step("python-lint", run::pythonLint).after("system", "browser"), Suite.PYTHON);
    add(
        tests("python", out -> run.pytest(out, "not arena")).after("build", "arena", "python-lint"),
        Suite.PYTHON);
  }

  private void add(Phase phase, Suite... suites) {
    if (List.of(suites).stream().anyMatch(chosen::contains)) {
      phases.add(phase);
    }
  }
}
