package dev.undercroft.cli.upgrade;

import dev.undercroft.cli.checks.JunitReports;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.engine.BadInput;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Runs checks and counts them. One that fails does not stop the later ones. */
final class Tally {
  /** Fails by throwing. */
  interface Check {
    void run() throws IOException;
  }

  private final PrintWriter out;
  private final List<String> failed = new ArrayList<>();
  private String section = "";
  private int passed;

  Tally(PrintWriter out) {
    this.out = out;
  }

  static void requireNone(List<String> faults) {
    if (!faults.isEmpty()) {
      throw new Failure(String.join("\n", faults));
    }
  }

  void section(String title) {
    section = title;
    out.println("\n== " + title);
  }

  void check(String name, Check check) {
    try {
      check.run();
      passed++;
      out.println("ok      " + name);
    } catch (Failure | BadInput | IOException e) {
      failed.add(section + ": " + name);
      out.println("FAILED  " + name + "\n" + String.valueOf(e.getMessage()).indent(8));
    }
  }

  void add(JunitReports reports) {
    passed += reports.passed();
    reports.failed().forEach(test -> failed.add(section + ": " + test));
  }

  /** Prints the summary, and gives the command's exit code. */
  int finish() {
    out.println();
    failed.forEach(name -> out.println("FAILED  " + name));
    out.println(passed + " passed, " + failed.size() + " failed");
    return failed.isEmpty() ? 0 : 1;
  }
}
