package dev.undercroft.sessions.contests;

import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.engine.Track;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What an organiser chose.
 *
 * @param organiser that person's account
 * @param ruleset its name and version
 * @param games how many dungeons there are
 * @param trials one for each dungeon, or none
 * @param roster whether only the keys of its roster may enter
 */
public record ContestPlan(
    UUID organiser,
    String title,
    String ruleset,
    Track track,
    int games,
    List<ContestTrial> trials,
    boolean roster,
    Schedule schedule) {
  public static final int MAX_GAMES = 100;
  public static final int MAX_ENTRANTS = 1000;

  /** The standings are worked out from all games at once. */
  private static final int MAX_GAMES_IN_ALL = 30_000;

  int maxEntrants() {
    return Math.min(MAX_ENTRANTS, MAX_GAMES_IN_ALL / games);
  }

  /** Of a dungeon's number, from 1. Null unless the contest is of trials. */
  public @Nullable ContestTrial trial(int number) {
    return trials.isEmpty() ? null : trials.get(number - 1);
  }

  DungeonSource source(int number, @Nullable String pack, String seed) {
    ContestTrial trial = trial(number);
    return trial == null
        ? DungeonSource.generated(new RulesetRef(ruleset, pack), seed)
        : DungeonSource.trial(trial.family(), trial.level(), seed);
  }

  ContestPlan repeatedAfter(Instant now) {
    return new ContestPlan(
        organiser, title, ruleset, track, games, trials, roster, schedule.repeatedAfter(now));
  }
}
