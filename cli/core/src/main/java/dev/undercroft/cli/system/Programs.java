package dev.undercroft.cli.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.engine.BadInput;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Finds other programs and runs them to their end. */
public final class Programs {
  private static final int LINES_OF_A_FAILURE = 30;

  private Programs() {}

  public static Optional<Path> find(String name) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .filter(folder -> !folder.isEmpty())
        .map(folder -> Path.of(folder, name).toAbsolutePath())
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  /** The program's path, or one line that says what to install. */
  public static String require(String name, String toInstall) {
    return find(name)
        .orElseThrow(() -> new BadInput(name + " was not found: install " + toInstall))
        .toString();
  }

  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  public static ProcessBuilder in(Path folder, String... command) {
    return new ProcessBuilder(command).directory(folder.toFile());
  }

  /** Runs a program and gives all that it printed; a failure carries the last lines. */
  public static String run(String purpose, ProcessBuilder program) {
    return run(purpose, program.redirectErrorStream(true), "");
  }

  /** Runs a program that reads {@code input}, and gives its standard output. */
  public static String run(String purpose, ProcessBuilder program, String input) {
    try {
      Process process = program.start();
      Thread stopOnExit = new Thread(() -> stopWithDescendants(process.toHandle()));
      Runtime.getRuntime().addShutdownHook(stopOnExit);
      try {
        try (var stdin = process.getOutputStream()) {
          stdin.write(input.getBytes(UTF_8));
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
          throw new Failure(
              (purpose + " failed:\n" + lastLines(output)).replaceFirst(":\\s*$", ""));
        }
        return output;
      } finally {
        forget(stopOnExit);
      }
    } catch (IOException e) {
      throw new Failure(purpose + " failed", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Failure(purpose + " was interrupted");
    }
  }

  public static String lastLines(String text) {
    List<String> lines = text.lines().toList();
    return String.join(
        "\n", lines.subList(Math.max(0, lines.size() - LINES_OF_A_FAILURE), lines.size()));
  }

  public static void stopWithDescendants(ProcessHandle process) {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroy();
    descendants.forEach(ProcessHandle::destroy);
  }

  /** Removes a shutdown hook, if it is not too late for that. */
  public static void forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyExiting) {
      // The hook is running, which is what it was for.
    }
  }
}
