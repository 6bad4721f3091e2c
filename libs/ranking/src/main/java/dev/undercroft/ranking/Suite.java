package dev.undercroft.ranking;

import dev.undercroft.engine.BadInput;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A named, public run of seeds for experiments. A released suite never changes. Its seeds are
 * chosen seeds, so its games are practice and never ranked.
 */
public record Suite(String name, String ruleset, int firstSeed, int games) {
  public static final List<Suite> ALL =
      List.of(
          new Suite("classic-10", "classic@1", 110_000, 10),
          new Suite("classic-30", "classic@1", 130_000, 30),
          new Suite("classic-100", "classic@1", 150_000, 100),
          new Suite("depths-10", "depths@1", 210_000, 10),
          new Suite("depths-30", "depths@1", 230_000, 30),
          new Suite("depths-100", "depths@1", 250_000, 100));

  public static Suite named(String name) {
    return ALL.stream()
        .filter(suite -> suite.name.equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> new BadInput("no such suite; there are " + names()));
  }

  public List<String> seeds() {
    return IntStream.range(firstSeed, firstSeed + games).mapToObj(Integer::toString).toList();
  }

  private static String names() {
    return ALL.stream().map(Suite::name).collect(Collectors.joining(", "));
  }
}
