package dev.undercroft.cli.bench.models;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.cli.system.Programs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Runs a script of {@code clients/python/bench} on this checkout, and reads its JSON. */
final class PythonScript {
  private PythonScript() {}

  static JsonNode run(String name, String argument) throws IOException {
    return run(Installation.current(), name, List.of(argument));
  }

  /** The script is this checkout's, and the package and engine are those of {@code measured}. */
  static JsonNode run(Installation measured, String name, List<String> arguments)
      throws IOException {
    Installation checkout = Installation.current();
    Path client = checkout.resolve("clients/python");
    String python =
        output(
                "building the Python environment",
                Programs.in(client, client.resolve("check").toString(), "python"))
            .strip();
    ProcessBuilder script = Programs.in(client, python, "bench/" + name);
    script.command().addAll(arguments);
    script.environment().put("PYTHONPATH", measured.resolve("clients/python/src").toString());
    script.environment().put("UNDERCROFT_COMMAND", measured.launcher().toString());
    return new ObjectMapper().readTree(output("bench/" + name, script));
  }

  private static String output(String purpose, ProcessBuilder program) {
    return Programs.run(purpose, program.redirectError(ProcessBuilder.Redirect.INHERIT), "");
  }
}
