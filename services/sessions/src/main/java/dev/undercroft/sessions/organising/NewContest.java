package dev.undercroft.sessions.organising;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.ARRAY;

import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.engine.BadInput;
import dev.undercroft.engine.DungeonSource;
import dev.undercroft.engine.RulesetRef;
import dev.undercroft.engine.Track;
import dev.undercroft.service.errors.ApiError;
import dev.undercroft.service.identity.Organiser;
import dev.undercroft.sessions.RulesetCatalogue;
import dev.undercroft.sessions.contests.ContestPlan;
import dev.undercroft.sessions.contests.ContestTrial;
import dev.undercroft.sessions.contests.Schedule;
import dev.undercroft.sessions.contract.NewGame;
import dev.undercroft.trials.Trials;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The body that makes a contest. A field that is null counts as absent. */
@Schema(additionalProperties = Schema.False.class)
public record NewContest(
    @Schema(minLength = 1, maxLength = Fields.MAX_TITLE) String title,
    @Schema(description = "The default is `classic`.", maxLength = NewGame.MAX_NAME)
        @Nullable String ruleset,
    @Schema(
            description = "The default is `guided`.",
            enumeration = {"guided", "plain", "bare"})
        @Nullable String track,
    @Schema(
            description = "How many secret dungeons. Give this or `trials`.",
            minimum = "1",
            maximum = "" + ContestPlan.MAX_GAMES)
        @Nullable Integer games,
    @Schema(
            description = "Trials on secret seeds, in their order, on the `bare` track.",
            type = ARRAY,
            implementation = ContestTrial.class,
            minItems = 1,
            maxItems = ContestPlan.MAX_GAMES)
        @Nullable JsonNode trials,
    @Schema(
            description = "Any approved key, which is the default, or only those of a roster.",
            enumeration = {"open", "roster"})
        @Nullable String entry,
    @Schema(description = "The default is now.", format = "date-time") @Nullable String opensAt,
    @Schema(description = "Give this or `minutes`.", format = "date-time")
        @Nullable String closesAt,
    @Schema(
            description = "How long it is open.",
            minimum = "1",
            maximum = "" + Schedule.MAX_MINUTES)
        @Nullable Integer minutes,
    @Schema(
            description = "The standings stand still for this long before the close.",
            minimum = "0",
            maximum = "" + Schedule.MAX_MINUTES)
        @Nullable Integer freezeMinutes,
    @Schema(
            description = "For admins: 7 makes it weekly.",
            minimum = "0",
            maximum = "" + Schedule.MAX_DAYS_AHEAD)
        @Nullable Integer repeatDays) {

  public NewContest {
    title = Fields.title(title);
  }

  RulesetRef rules(RulesetCatalogue rulesets) {
    RulesetRef rules =
        ruleset == null && trials != null ? RulesetRef.TRIALS : rulesets.named(ruleset).ref();
    if (rules.equals(RulesetRef.TRIALS) != (trials != null)) {
      throw ApiError.invalid(
          "trials",
          trials == null ? "is required with that ruleset" : "cannot go with another ruleset");
    }
    return rules;
  }

  ContestPlan plan(Organiser organiser, RulesetRef rules, Instant now) {
    List<ContestTrial> set = trials == null ? List.of() : trialsIn(trials);
    boolean roster = takesARoster();
    Instant opening = opensAt == null ? now : Fields.opening(opensAt, now);
    var schedule =
        new Schedule(
            opening,
            closing(opening),
            requireNonNullElse(freezeMinutes, 0),
            Fields.repeatDays(requireNonNullElse(repeatDays, 0), organiser, roster));
    return new ContestPlan(
        organiser.accountId(),
        title,
        rules.id(),
        trackOfGames(),
        dungeons(set),
        set,
        roster,
        schedule.requireValid(now));
  }

  private int dungeons(List<ContestTrial> set) {
    if (set.isEmpty()) {
      if (games == null) {
        throw ApiError.invalid("games", "is required, unless there are trials");
      }
      return games;
    }
    if (games != null && games != set.size()) {
      throw ApiError.invalid("games", "must be the number of trials, or absent");
    }
    return set.size();
  }

  private Instant closing(Instant opening) {
    if (closesAt != null && minutes == null) {
      return Fields.time("closesAt", closesAt);
    }
    if (closesAt == null && minutes != null) {
      return opening.plus(Duration.ofMinutes(minutes));
    }
    throw ApiError.invalid("closesAt", "give either this or minutes");
  }

  private Track trackOfGames() {
    Track named = track == null ? null : NewGame.trackNamed(track);
    if (trials == null) {
      return requireNonNullElse(named, Track.GUIDED);
    }
    if (named != null && named != Track.BARE) {
      throw ApiError.invalid("track", "is bare in trials");
    }
    return Track.BARE;
  }

  private boolean takesARoster() {
    return switch (entry == null ? "open" : entry.strip().toLowerCase(Locale.ROOT)) {
      case "open" -> false;
      case "roster" -> true;
      default -> throw ApiError.invalid("entry", "must be open or roster");
    };
  }

  private static List<ContestTrial> trialsIn(JsonNode list) {
    if (!list.isArray() || list.isEmpty() || list.size() > ContestPlan.MAX_GAMES) {
      throw ApiError.invalid("trials", "must list 1 to " + ContestPlan.MAX_GAMES + " trials");
    }
    return list.valueStream().map(NewContest::trial).toList();
  }

  private static ContestTrial trial(JsonNode trial) {
    if (!trial.path("family").isTextual() || !trial.path("level").isInt()) {
      throw ApiError.invalid("trials", "each needs a family and a whole number as its level");
    }
    if (trial.size() > 2) {
      throw ApiError.invalid("trials", "each has a family and a level, and no other field");
    }
    try {
      DungeonSource checked =
          Trials.source(trial.path("family").textValue(), trial.path("level").intValue(), "");
      return new ContestTrial(requireNonNull(checked.level()), checked.levelIndex());
    } catch (BadInput fault) {
      throw ApiError.invalid("trials", String.valueOf(fault.getMessage()));
    }
  }
}
