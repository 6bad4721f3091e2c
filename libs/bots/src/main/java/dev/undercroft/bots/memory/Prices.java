package dev.undercroft.bots.memory;

import java.util.Arrays;
import java.util.function.ToIntFunction;

/** What a step costs, by its {@link Passage}. */
public final class Prices {
  private final int[] byOrdinal;

  /** Each price is at least 1, or {@link Routes#IMPASSABLE}, as that of a blocked tile must be. */
  public Prices(ToIntFunction<Passage> price) {
    byOrdinal = Arrays.stream(Passage.values()).mapToInt(price).toArray();
  }

  int of(Chart chart, int cell) {
    return byOrdinal[chart.passages()[cell]];
  }
}
