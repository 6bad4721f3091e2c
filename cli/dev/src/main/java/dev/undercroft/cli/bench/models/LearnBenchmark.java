package dev.undercroft.cli.bench.models;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.cli.bench.Bench;
import dev.undercroft.cli.bench.load.Threads;
import dev.undercroft.cli.system.Failure;
import dev.undercroft.cli.system.Installation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Trains the example's PPO on two tasks at once, and scores it beside the bot {@code random}. */
public final class LearnBenchmark {
  public static final String NAME = "learn";

  private static final List<String> TASKS = List.of("boulders", "classic");

  private LearnBenchmark() {}

  public static void run(Bench bench) throws IOException, InterruptedException {
    String minutes = bench.quick() ? "0.1" : "10";
    bench.progress("Training for " + minutes + " minutes...");
    JsonNode[] results = new JsonNode[TASKS.size()];
    Threads.run(TASKS.size(), i -> results[i] = learn(TASKS.get(i), minutes));
    boolean learned = true;
    for (int i = 0; i < results.length; i++) {
      learned &= report(bench, TASKS.get(i), results[i]);
    }
    if (!learned && !bench.quick()) {
      throw new Failure("PPO's interval is not above that of random on every task");
    }
  }

  private static JsonNode learn(String task, String minutes) {
    try {
      return PythonScript.run(Installation.current(), "learn.py", List.of(task, minutes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean report(Bench bench, String task, JsonNode result) throws IOException {
    Path file = Installation.current().resolve("target/learn-" + task + ".json");
    Files.createDirectories(file.getParent());
    Files.writeString(file, result.toString());
    Score ppo = Score.of(result.path("ppo"));
    Score random = Score.of(result.path("random"));
    bench.progress("%s: PPO %s, random %s. The curve is in %s".formatted(task, ppo, random, file));
    bench.report(
        "learn." + task, ppo.mean, random.mean, "points on 200 unseen seeds, against random");
    return ppo.mean - ppo.margin > random.mean + random.margin;
  }

  /** A mean, and half the width of its 95% interval by the normal approximation. */
  private record Score(double mean, double margin) {
    static Score of(JsonNode scores) {
      int count = scores.size();
      double mean = scores.valueStream().mapToDouble(JsonNode::asDouble).sum() / count;
      double squares =
          scores.valueStream().mapToDouble(score -> Math.pow(score.asDouble() - mean, 2)).sum();
      return new Score(mean, 1.96 * Math.sqrt(squares / (count - 1) / count));
    }

    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%.1f ± %.1f", mean, margin);
    }
  }
}
