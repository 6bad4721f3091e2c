package dev.undercroft.spectator.catalogue;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.undercroft.engine.Ending;
import dev.undercroft.engine.Outcome;
import dev.undercroft.events.ContestTag;
import dev.undercroft.events.GameHeader;
import java.time.Instant;
import java.util.Locale;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What anyone may know of a game. The seed is stored only at the end, so no running game has one.
 */
public record PublicGame(
    UUID gameId,
    String agent,
    @Nullable String modelId,
    @Schema(examples = "classic@1") String ruleset,
    @Schema(enumeration = {"guided", "plain", "bare"}) String track,
    @Schema(description = "The name of the dungeon or level.") String title,
    @Schema(enumeration = {"in_progress", "completed", "abandoned"}) String status,
    int turn,
    int floor,
    @Schema(description = "How many inputs are stored, misses included.") int calls,
    String seedHash,
    boolean ranked,
    boolean human,
    boolean reasoningHidden,
    Instant startedAt,
    @JsonInclude(NON_NULL) GameHeader.@Nullable ForkPoint forkedFrom,
    @JsonInclude(NON_NULL) @Nullable ListedTrial trial,
    @JsonInclude(NON_NULL) @Nullable ContestTag contest,
    @JsonInclude(NON_NULL) @Schema(description = "This and the rest appear when the game ends.")
        @Nullable Instant finishedAt,
    @JsonInclude(NON_NULL) @Schema(enumeration = {"victory", "death", "timeout", "disconnected"})
        @Nullable String ending,
    @JsonInclude(NON_NULL) @Nullable Integer score,
    @JsonInclude(NON_NULL) @Nullable String seed,
    @JsonInclude(NON_NULL) @Nullable String causeOfDeath) {
  /** Stands for a title that an admin has hidden. */
  public static final String HIDDEN_TITLE = "Untitled";

  @Schema(description = "Which trial a game is.")
  public record ListedTrial(
      String family,
      int level,
      @Schema(description = "Null for practice.") @Nullable UUID examId,
      @Schema(description = "Its place in the exam, from 1. 0 for practice.") int number) {}

  public boolean titleHidden() {
    return title.equals(HIDDEN_TITLE);
  }

  public boolean finished() {
    return ending != null;
  }

  /** Only a finished game has one. */
  public Outcome.Ended outcome() {
    return new Outcome.Ended(
        Ending.valueOf(requireNonNull(ending).toUpperCase(Locale.ROOT)), floor, turn);
  }

  public PublicGame at(int newTurn, int newFloor, int newCalls) {
    return new PublicGame(
        gameId,
        agent,
        modelId,
        ruleset,
        track,
        title,
        status,
        newTurn,
        newFloor,
        newCalls,
        seedHash,
        ranked,
        human,
        reasoningHidden,
        startedAt,
        forkedFrom,
        trial,
        contest,
        finishedAt,
        ending,
        score,
        seed,
        causeOfDeath);
  }
}
