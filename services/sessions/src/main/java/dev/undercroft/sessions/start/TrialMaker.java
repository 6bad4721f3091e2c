package dev.undercroft.sessions.start;

import static java.util.stream.Collectors.joining;

import dev.undercroft.content.Rulesets;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.DungeonCodec;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.Track;
import dev.undercroft.events.TrialTag;
import dev.undercroft.procgen.Dungeons;
import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.sessions.RulesetCatalogue;
import dev.undercroft.sessions.dungeons.ReadyDungeon;
import dev.undercroft.sessions.dungeons.SecretSeeds;
import dev.undercroft.sessions.play.GameWorkers;
import dev.undercroft.trials.Family;
import dev.undercroft.trials.Trials;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Objects;

/** Makes trials here and not in mapgen, so that an exam goes on while Kafka is down. */
@Singleton
class TrialMaker {
  private final RulesetCatalogue rulesets;
  private final GameWorkers workers;

  TrialMaker(RulesetCatalogue rulesets, GameWorkers workers) {
    this.rulesets = rulesets;
    this.workers = workers;
  }

  Uni<InitialState> make(TrialTag trial, GameOptions options, RequestCost cost) {
    if (options.level() != null
        || (options.ruleset() != null && !rulesets.named(options.ruleset()).holdsTrials())) {
      throw ApiError.invalid("trial", "cannot go with a level or another ruleset");
    }
    DungeonSource source =
        source(trial, Objects.requireNonNullElseGet(options.seed(), SecretSeeds::random));
    boolean inAnExam = trial.examId() != null;
    if (inAnExam) {
      cost.markUrgent();
    }
    return workers
        .heavy(cost, () -> DungeonCodec.encode(Dungeons.make(Rulesets.trials(), source)))
        .map(encoded -> new ReadyDungeon(source, encoded))
        .map(
            dungeon ->
                inAnExam
                    ? InitialState.secret(dungeon, Track.BARE)
                    : InitialState.chosen(dungeon, Track.BARE));
  }

  static ApiError noSuchFamily() {
    return ApiError.invalid(
        "trial",
        "must be one of " + Trials.FAMILIES.stream().map(Family::name).collect(joining(", ")));
  }

  private static DungeonSource source(TrialTag trial, String seed) {
    Family family = family(trial.family());
    if (trial.level() < 1 || trial.level() > family.levels()) {
      throw ApiError.invalid("trialLevel", "must be from 1 to " + family.levels());
    }
    return DungeonSource.trial(family.name(), trial.level(), seed);
  }

  private static Family family(String name) {
    try {
      return Trials.family(name);
    } catch (BadInput unknown) {
      throw noSuchFamily();
    }
  }
}
