package dev.undercroft.spectator.race;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Games of one dungeon, and how each has gone so far. */
@JsonInclude(NON_NULL)
record Race(
    @Schema(description = "Absent until somebody has joined.") @Nullable RaceDungeon dungeon,
    List<Racer> racers,
    @Schema(description = "Whether more agents joined than a race has seats for.") boolean full) {
  static final int SEATS = 8;

  @JsonInclude(NON_NULL)
  record RaceDungeon(
      String title,
      @Schema(examples = "classic@1") String ruleset,
      int floors,
      boolean trial,
      @Schema(
              description =
                  "Present once a game has ended, unless the dungeon is a level or trial.")
          @Nullable String seed) {}

  @JsonInclude(NON_NULL)
  record Racer(
      @Schema(description = "For par, the game whose dungeon it played.") UUID gameId,
      boolean par,
      String agent,
      @Nullable String modelId,
      @Schema(description = "Its last turn so far.") int turn,
      @Schema(
              description = "Absent while the game runs.",
              enumeration = {"victory", "death", "timeout", "disconnected"})
          @Nullable String ending,
      @Nullable String causeOfDeath,
      @Schema(description = "Turn 0, and each turn that raised the score or the deepest floor.")
          List<RaceProgress> progress,
      @Schema(description = "The first " + Course.MAX_MOMENTS + ".") List<RaceMoment> moments) {}

  record RaceProgress(
      int turn, @Schema(description = "The deepest so far.") int floor, int score) {}

  @JsonInclude(NON_NULL)
  record RaceMoment(
      int turn,
      @Schema(enumeration = {"boss_met", "boss_slain", "danger"}) String kind,
      @Schema(description = "The boss's proper name, or else its kind.") @Nullable String boss) {}
}
