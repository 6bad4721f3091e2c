package dev.undercroft.cli.bench.faults;

import dev.undercroft.cli.harness.Faults;
import dev.undercroft.cli.parts.Kafka;
import dev.undercroft.cli.parts.Postgres;
import dev.undercroft.cli.stack.RunningStack;
import dev.undercroft.cli.system.Waiting;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/** One thing done to one or two processes at once. */
public record Fault(Kind kind, List<String> parts, Duration length) {
  private static final int PAIR_EVERY = 3;

  /** The length is that of a pause, or how long a killed process is kept down. */
  public enum Kind {
    KILL,
    PAUSE,
    RESTART,
    WIPE_KAFKA
  }

  /**
   * Each pair of part and kind of fault comes once before any repeats. Every third fault also hits
   * a second part, and the middle one wipes Kafka.
   */
  public static List<Fault> plan(long seed, int count, List<String> parts) {
    var random = new Random(seed);
    List<Fault> deck = new ArrayList<>();
    List<Fault> plan = new ArrayList<>();
    for (int number = 0; number < count; number++) {
      if (number == count / 2) {
        plan.add(new Fault(Kind.WIPE_KAFKA, List.of(Kafka.NAME), Duration.ZERO));
        continue;
      }
      if (deck.isEmpty()) {
        for (Kind kind : List.of(Kind.KILL, Kind.PAUSE, Kind.RESTART)) {
          parts.forEach(part -> deck.add(new Fault(kind, List.of(part), Duration.ZERO)));
        }
        Collections.shuffle(deck, random);
      }
      Fault drawn = deck.remove(0);
      String first = drawn.parts().get(0);
      String second = number % PAIR_EVERY == 0 ? parts.get(random.nextInt(parts.size())) : first;
      Kind kind = drawn.kind();
      // Some pauses exceed a bot's request time-out and Kafka's consumer session time-out.
      int millis = kind == Kind.RESTART ? 0 : random.nextInt(kind == Kind.PAUSE ? 9000 : 2000);
      plan.add(
          new Fault(kind, Stream.of(first, second).distinct().toList(), Duration.ofMillis(millis)));
    }
    return plan;
  }

  /** Returns when the parts are up again. */
  void inflict(RunningStack stack) {
    var faults = new Faults(stack);
    switch (kind) {
      case KILL -> hold(faults::keepDown);
      case PAUSE -> hold(faults::pause);
      case RESTART -> parts.forEach(faults::terminate);
      case WIPE_KAFKA -> faults.wipeKafka();
    }
    stack.awaitAll();
  }

  /** PostgreSQL is repaired first, since no other part starts without it. */
  private void hold(Function<String, Faults.Repair> breaking) {
    List<Faults.Repair> repairs =
        parts.stream()
            .sorted(Comparator.comparing(part -> !part.equals(Postgres.NAME)))
            .map(breaking)
            .toList();
    Waiting.sleep(length);
    repairs.forEach(Faults.Repair::close);
  }

  @Override
  public String toString() {
    return kind.name().toLowerCase(Locale.ROOT).replace("_kafka", "")
        + " "
        + String.join(" and ", parts)
        + (length.isZero() ? "" : " for " + length.toMillis() + " ms");
  }
}
