package dev.undercroft.cli.stack;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import dev.undercroft.cli.home.Home;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** The supervisor's lines, for the terminal and for its log. */
final class SupervisorLog {
  static final String LOG = "supervisor";

  private final long began = System.nanoTime();
  private final PrintWriter terminal;
  private final Path log;

  SupervisorLog(Home home, PrintWriter terminal) {
    this.terminal = terminal;
    this.log = home.log(LOG);
  }

  synchronized void say(String line) {
    terminal.printf(Locale.ROOT, "%6.1f s  %s%n", (System.nanoTime() - began) / 1e9, line);
    terminal.flush();
    try {
      Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
      Files.writeString(log, now + " " + line + "\n", CREATE, APPEND);
    } catch (IOException e) {
      terminal.println("cannot write " + log + ": " + e.getMessage());
    }
  }
}
