package dev.undercroft.cli.checks;

import dev.undercroft.cli.system.Programs;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.List;

/**
 * One step of a test run. It starts when the phases that it names have ended; a name counts only if
 * that phase comes before it in the run.
 *
 * @param runsTests whether it fails unless its reports show a test
 * @param needed phases that must have passed
 * @param earlier phases that must have ended, well or badly
 */
record Phase(String name, Work work, boolean runsTests, List<String> needed, List<String> earlier) {
  /** Throws a failure if a check fails or a runner does. */
  interface Work {
    void run(Output output) throws IOException;
  }

  /** Where a phase writes: all that its programs print, and a folder of JUnit XML. */
  record Output(String phase, Path log, Path reports) {
    void run(String purpose, ProcessBuilder program) {
      Programs.run(purpose, program.redirectOutput(Redirect.appendTo(log.toFile())));
    }

    /** The report's file, for a runner that writes only one. */
    String report() {
      return reports.resolve("report.xml").toString();
    }
  }

  /** Set-up, or a static check. */
  static Phase step(String name, Work work) {
    return new Phase(name, work, false, List.of(), List.of());
  }

  static Phase tests(String name, Work work) {
    return new Phase(name, work, true, List.of(), List.of());
  }

  Phase needs(String... names) {
    return new Phase(name, work, runsTests, List.of(names), earlier);
  }

  Phase after(String... names) {
    return new Phase(name, work, runsTests, needed, List.of(names));
  }
}
