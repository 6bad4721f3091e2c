package dev.undercroft.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.system.Waiting;
import dev.undercroft.engine.BadInput;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "logs", description = "Prints the log of one part, or of all.")
public final class LogsCommand implements Callable<Integer> {
  private static final Duration BETWEEN_LOOKS = Duration.ofMillis(250);

  @Parameters(arity = "0..1", paramLabel = "NAME", description = "A part, or 'supervisor'.")
  private @Nullable String name;

  @Option(
      names = {"-f", "--follow"},
      description = "Keep printing new lines.")
  private boolean follow;

  @Spec private CommandSpec spec = CommandSpec.create();

  private final Map<String, Long> printedBytes = new HashMap<>();

  @Override
  public Integer call() throws IOException {
    Home home = Home.current();
    List<String> known = Logs.names(home);
    if (known.isEmpty()) {
      throw new BadInput("there are no logs in " + home.folder() + ": run `undercroft up`");
    }
    if (name != null && !known.contains(name)) {
      throw new BadInput("there is no log '" + name + "': choose from " + String.join(", ", known));
    }
    PrintWriter out = new PrintWriter(spec.commandLine().getOut(), false);
    while (true) {
      for (String part : name == null ? Logs.names(home) : List.of(name)) {
        String prefix = name == null ? "%-13s | ".formatted(part) : "";
        newLines(part, home.log(part)).lines().forEach(line -> out.println(prefix + line));
      }
      if (out.checkError() || System.out.checkError() || !follow) {
        return 0;
      }
      Waiting.sleep(BETWEEN_LOOKS);
    }
  }

  /** The whole lines that were added since the last look; a rotated log is read from its start. */
  private String newLines(String part, Path log) throws IOException {
    long printed = printedBytes.getOrDefault(part, 0L);
    long offset = Files.size(log) < printed ? 0 : printed;
    byte[] bytes = Logs.from(log, offset);
    int end = bytes.length;
    while (follow && end > 0 && bytes[end - 1] != '\n') {
      end--;
    }
    printedBytes.put(part, offset + end);
    return new String(bytes, 0, end, UTF_8);
  }
}
