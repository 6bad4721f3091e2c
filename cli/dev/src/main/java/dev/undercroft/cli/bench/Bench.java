package dev.undercroft.cli.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.undercroft.cli.system.Installation;
import dev.undercroft.cli.system.NodePackage;
import dev.undercroft.cli.system.Programs;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.ProcessBuilder.Redirect;
import java.util.function.Consumer;

/** What a benchmark works with: where figures go, and the peers to measure against. */
public final class Bench {
  private final Consumer<Figure> figures;
  private final PrintWriter progress;
  private final boolean quick;
  private final long seed;
  private final boolean released;

  Bench(
      Consumer<Figure> figures, PrintWriter progress, boolean quick, long seed, boolean released) {
    this.released = released;
    this.seed = seed;
    this.figures = figures;
    this.progress = progress;
    this.quick = quick;
  }

  public void report(String name, double ours, double baseline, String unit) {
    figures.accept(new Figure(name, ours, baseline, unit));
  }

  public void progress(String line) {
    progress.println(line);
    progress.flush();
  }

  /** Whether to do the least work that still exercises everything. */
  public boolean quick() {
    return quick;
  }

  public long seed() {
    return seed;
  }

  /** Whether to measure the last release in place of this checkout. */
  public boolean released() {
    return released;
  }

  /** Runs {@code bench/SCRIPT} in Node with JSON on its standard input, and reads its JSON. */
  public JsonNode peer(String script, Object input) throws IOException {
    ObjectMapper json = new ObjectMapper();
    ProcessBuilder node =
        new NodePackage(Installation.current().resolve("bench")).install().node(script);
    return json.readTree(
        Programs.run(
            "bench/" + script,
            node.redirectError(Redirect.INHERIT),
            json.writeValueAsString(input)));
  }
}
