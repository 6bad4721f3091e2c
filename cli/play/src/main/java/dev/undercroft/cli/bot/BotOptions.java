package dev.undercroft.cli.bot;

import dev.undercroft.bots.play.ReferencePlayer;
import dev.undercroft.cli.home.Home;
import dev.undercroft.cli.system.Arguments;
import dev.undercroft.cli.trials.TrialsCommand;
import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.Track;
import dev.undercroft.ranking.Suite;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Who plays what, and how often: the options that {@code bot} and {@code sim} share. */
final class BotOptions {
  private static final int MAX_GAMES = 1_000_000;

  @Option(
      names = "--bot",
      paramLabel = "B",
      description = "random, greedy, explorer (default), or first, which takes the first choice.")
  private String bot = "explorer";

  @Option(names = "--ruleset", paramLabel = "R", description = "The ruleset (default: classic).")
  private @Nullable String ruleset;

  @Option(names = "--track", paramLabel = "T", description = "guided (default), plain or bare.")
  private @Nullable String track;

  @Option(names = "--games", paramLabel = "N", description = "How many games (default: 1).")
  private @Nullable Integer games;

  @Option(names = "--suite", paramLabel = "NAME", description = "Play a public seed suite.")
  private @Nullable String suite;

  @Option(
      names = "--packs",
      paramLabel = "DIR",
      description = "Content packs (default: the home's).")
  private @Nullable Path packs;

  ReferencePlayer bot() {
    return ReferencePlayer.named(bot);
  }

  Optional<Track> track() {
    return Optional.ofNullable(track).map(Track::named);
  }

  Ruleset ruleset() {
    return rulesetNamed(suite().map(Suite::ruleset).orElse(ruleset == null ? "classic" : ruleset));
  }

  Ruleset rulesetNamed(String name) {
    // As in the arena, a faulty pack of the home's is left out; one that was asked for is an error.
    return TrialsCommand.refuseTrials(
        (packs == null
                ? Rulesets.withPacks(Home.current().resolve("packs"), fault -> {})
                : Rulesets.withPacks(Arguments.existingFolder(packs)))
            .named(name));
  }

  int games() {
    int count = suite().map(Suite::games).orElse(games == null ? 1 : games);
    if (count < 1 || count > MAX_GAMES) {
      throw new BadInput("--games must be from 1 to " + MAX_GAMES + ", not " + count);
    }
    return count;
  }

  /** How many of a contest's dungeons to play. Refuses the options that a contest decides. */
  int gamesOfAContest(@Nullable String seed) {
    if (seed != null || suite != null || ruleset != null || track != null) {
      throw new BadInput(
          "--contest has its own dungeons: leave out --seed, --suite, --ruleset and --track");
    }
    return games == null ? MAX_GAMES : games();
  }

  /** The suite's first seed, or else the one that was given, if any. */
  Optional<String> firstSeed(@Nullable String given) {
    if (suite != null && given != null) {
      throw new BadInput("--suite has its own seeds: leave out --seed");
    }
    return suite().map(chosen -> chosen.seeds().get(0)).or(() -> Optional.ofNullable(given));
  }

  private Optional<Suite> suite() {
    if (suite != null && (ruleset != null || games != null)) {
      throw new BadInput("--suite has its own ruleset and games: leave out --ruleset and --games");
    }
    return Optional.ofNullable(suite).map(Suite::named);
  }
}
