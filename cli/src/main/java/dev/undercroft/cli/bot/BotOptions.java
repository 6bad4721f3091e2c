package dev.undercroft.cli.bot;

import dev.undercroft.bots.Bots;
import dev.undercroft.bots.ReferenceBot;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Ruleset;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Who plays what, and how often: the options that {@code bot} and {@code sim} share. */
final class BotOptions {
  private static final int MAX_GAMES = 1_000_000;
  private static final int MAX_SEED_LENGTH = 200;

  @Option(names = "--bot", paramLabel = "B", description = "random, greedy or explorer (default).")
  private String bot = "explorer";

  @Option(names = "--ruleset", paramLabel = "R", description = "The ruleset (default: classic).")
  private String ruleset = "classic";

  @Option(names = "--games", paramLabel = "N", description = "How many games (default: 1).")
  private int games = 1;

  @Option(names = "--packs", paramLabel = "DIR", description = "A folder of content packs.")
  private @Nullable Path packs;

  ReferenceBot bot() {
    return Bots.named(bot);
  }

  Ruleset ruleset() {
    if (packs != null && !Files.isDirectory(packs)) {
      throw new BadInput(packs + ": no such folder");
    }
    return (packs == null ? Rulesets.builtIn() : Rulesets.withPacks(packs)).named(ruleset);
  }

  int games() {
    if (games < 1 || games > MAX_GAMES) {
      throw new BadInput("--games must be from 1 to " + MAX_GAMES + ", not " + games);
    }
    return games;
  }

  /**
   * The seed of a series' game, from 0: integers count up, and other seeds get -2, -3 and so on.
   */
  static String seed(String first, int index) {
    if (first.isEmpty() || first.length() > MAX_SEED_LENGTH) {
      throw new BadInput("--seed must be 1 to " + MAX_SEED_LENGTH + " characters long");
    }
    if (index == 0) {
      return first;
    }
    return first.matches("-?\\d+")
        ? new BigInteger(first).add(BigInteger.valueOf(index)).toString()
        : first + "-" + (index + 1);
  }
}
