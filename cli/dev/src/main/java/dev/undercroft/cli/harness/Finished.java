package dev.undercroft.cli.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Programs;
import dev.undercroft.cli.system.Waiting;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** A program that has ended, well or badly, with what it wrote to each stream. */
public record Finished(int status, String out, String err) {
  /** Runs the program with no input. One that outlasts the limit is stopped, and is a failure. */
  public static Finished run(ProcessBuilder program, Duration limit) {
    try {
      Path out = Files.createTempFile("undercroft", ".out");
      Path err = Files.createTempFile("undercroft", ".err");
      try {
        program.redirectInput(new File("/dev/null"));
        Process process = program.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        if (!Waiting.until(limit, () -> !process.isAlive())) {
          Programs.stopWithDescendants(process.toHandle());
          throw new Failure(program.command() + " did not end in time:\n" + read(err));
        }
        return new Finished(process.exitValue(), read(out), read(err));
      } finally {
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new Failure("cannot run " + program.command(), e);
    }
  }

  /** Its standard output if it exited with 0, else a failure that shows what it said. */
  public String succeeded() {
    if (status != 0) {
      throw new Failure("exit " + status + ":\n" + Programs.lastLines(out + err));
    }
    return out;
  }

  private static String read(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
