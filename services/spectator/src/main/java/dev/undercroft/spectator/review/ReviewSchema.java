package dev.undercroft.spectator.review;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Describes a review for the OpenAPI document. {@code libs/review} writes it, and {@link Reviews}
 * adds what the agent said. A test reads a real one into this record.
 */
@Schema(name = "Review", additionalProperties = Schema.True.class)
public record ReviewSchema(
    UUID gameId,
    @Schema(description = "That of the method which made it.") int version,
    @Schema(
            description = "What the ending is put down to.",
            examples = {"won", "mistake", "slow-cause", "bad-luck", "unfinished"})
        String verdict,
    String summary,
    @Schema(description = "To survive is to be alive this many turns later, or to have won.")
        int horizon,
    List<ReviewCause> causes,
    List<ReviewMistake> mistakes,
    List<ReviewDanger> danger) {

  @Schema(
      description = "Something that went wrong over many turns, or bad luck.",
      additionalProperties = Schema.True.class)
  public record ReviewCause(
      @Schema(examples = "starving") String cause,
      int turn,
      int lastTurn,
      @Schema(description = "Whether it led to the death.") boolean fatal,
      String text) {}

  @Schema(additionalProperties = Schema.True.class)
  public record ReviewMistake(
      @Schema(description = "The game's turn when the choice was made. Fork here to try it.")
          int turn,
      @Schema(description = "Later than `turn` for a run of small losses.") int lastTurn,
      int floor,
      @Schema(description = "The `index` of the call that played it.") @Nullable Integer call,
      @Schema(description = "That call's choice.") @Nullable String choice,
      @Schema(description = "The start of what the agent said. Null once hidden or expired.")
          @Nullable String reasoning,
      @Schema(description = "As in the agent API.") Map<String, Object> played,
      Map<String, Object> better,
      ReviewSurvival survival,
      String text,
      @Schema(description = "The better action, and one way on from it.")
          List<Map<String, Object>> line) {}

  @Schema(description = "The chance of surviving after each choice, from 0 to 1.")
  public record ReviewSurvival(double played, double better) {}

  @Schema(description = "The chance of not surviving, if a strong player took over at this turn.")
  public record ReviewDanger(int turn, double chance) {}
}
