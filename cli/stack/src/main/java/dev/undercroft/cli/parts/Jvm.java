package dev.undercroft.cli.parts;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.system.Programs;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The command line of a part that runs on Java, sized for eight processes on a small machine. */
public final class Jvm {
  /** Leaves out the optimising compiler: a quicker start, for parts off the path of a turn. */
  static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  /**
   * A young generation that holds a second's garbage, so that few turns wait for a collection. On
   * Linux also huge pages, since a turn's memory accesses are widely scattered.
   */
  public static final List<String> FOR_TURNS =
      System.getProperty("os.name").equals("Linux")
          ? List.of("-Xms128m", "-Xmn80m", "-XX:+UseTransparentHugePages")
          : List.of("-Xms128m", "-Xmn80m");

  private Jvm() {}

  /** {@code UNDERCROFT_<KIND>_JAVA_OPTIONS} comes after {@code options}, and so overrides them. */
  static ProcessBuilder command(
      Home home, String kind, List<String> options, List<String> program) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Programs.java(),
                "-Dundercroft.mark=" + home.mark(),
                "-Xms48m",
                "-Xmx256m",
                "-XX:+UseSerialGC",
                // Sampling the counters for jstat would wake an idle part twenty times a second.
                "-XX:-UsePerfData",
                "-XX:MetaspaceSize=128m",
                // Parts load only the classes that they were built with, so verifying them again
                // would spend a quarter of the start for nothing.
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:-BytecodeVerificationRemote",
                "-XX:+ExitOnOutOfMemoryError",
                "-Dfile.encoding=UTF-8",
                "-Djava.awt.headless=true"));
    command.addAll(options);
    String setting = "UNDERCROFT_" + kind.toUpperCase(Locale.ROOT) + "_JAVA_OPTIONS";
    String added = System.getenv().getOrDefault(setting, "").strip();
    if (!added.isEmpty()) {
      command.addAll(List.of(added.split("\\s+")));
    }
    command.addAll(program);
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.resolve("run").toFile());
    // The C library would otherwise keep eight memory arenas a core, and the memory in them.
    builder.environment().putIfAbsent("MALLOC_ARENA_MAX", "2");
    return builder;
  }
}
