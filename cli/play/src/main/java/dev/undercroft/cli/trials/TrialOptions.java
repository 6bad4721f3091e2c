package dev.undercroft.cli.trials;

import dev.undercroft.cli.system.SeedSeries;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.trials.Trials;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which trial: what {@code trials show} and {@code trials solve} share. */
final class TrialOptions {
  @Parameters(paramLabel = "FAMILY", description = "A name from `trials list`.")
  private String family = "";

  @Option(names = "--level", paramLabel = "N", description = "The level (default: 1).")
  private int level = 1;

  @Option(names = "--seed", paramLabel = "S", description = "The seed (default: 1).")
  private @Nullable String seed;

  /** Of the series of seeds that starts with the given one, from index 0. */
  DungeonSource source(int index) {
    return source("1", index);
  }

  DungeonSource source(String usualSeed, int index) {
    int levels = Trials.family(family).levels();
    if (level < 1 || level > levels) {
      throw new BadInput("--level must be from 1 to " + levels + ", not " + level);
    }
    return Trials.source(family, level, SeedSeries.seed(seed == null ? usualSeed : seed, index));
  }
}
