package dev.undercroft.sessions.models;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.undercroft.sessions.contract.OutcomeSchema.SceneOutcome;
import dev.undercroft.views.input.Input;
import dev.undercroft.views.input.Usage;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** Describes the body that {@link InputCommand} reads and its answer, for the API document. */
@Schema(
    name = "Input",
    description = "Exactly one of `affordance`, `label`, `key`, `click`, `text` and `actions`.")
record InputSchema(
    @Schema(description = "An affordance's id.") @Nullable String affordance,
    @Schema(description = "A choice in plain words.") @Nullable String label,
    @Schema(description = "A key as the metadata lists them.") @Nullable String key,
    @Schema(description = "A tile, `[x, y]`.", minItems = 2, maxItems = 2)
        @Nullable List<Integer> click,
    @Schema(description = "A model's raw reply.") @Nullable String text,
    @Schema(
            description = "Actions of the wire contract, played in order until the game ends.",
            minItems = 1,
            maxItems = Input.MAX_ACTIONS)
        @Nullable List<Map<String, Object>> actions,
    @Nullable String reasoning,
    @Nullable InputUsage usage,
    @Nullable Integer expectedTurn,
    @Schema(
            description =
                "The form of `scene` in the answer. `text` draws the map around the player, and"
                    + " `full` all of it. `prompt` is what happened, the text and the choices."
                    + " `frame` is the spectators' form, and adds `changes`.",
            enumeration = {"json", "text", "full", "prompt", "frame"},
            defaultValue = "json")
        @Nullable String format) {

  @Schema(description = "What choosing this input cost. It is stored as reported, unchecked.")
  record InputUsage(
      @Schema(minimum = "0", maximum = "" + Usage.MAX_TOKENS) @Nullable Integer inputTokens,
      @Schema(minimum = "0", maximum = "" + Usage.MAX_TOKENS) @Nullable Integer outputTokens,
      @Schema(minimum = "0", maximum = "" + Usage.MAX_SECONDS) @Nullable Double seconds) {}

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record InputResponse(
      int turnsPlayed,
      @Schema(description = "In plain words, such as `a rat came into view`.")
          String stoppedBecause,
      @Schema(
              description = "The same as one word for programs.",
              enumeration = {
                "done",
                "monster",
                "danger",
                "discovery",
                "blocked",
                "limit",
                "ended",
                "miss"
              })
          String stop,
      @Schema(description = "The last 20 messages of the turns played.") List<String> messages,
      @Nullable InputMiss miss,
      List<AffordanceSchema> affordances,
      @Schema(anyOf = {SceneSchema.class, String.class, InputFrame.class}) Object scene,
      @Nullable List<Map<String, Object>> changes,
      @Schema(description = "In a trial: how many more inputs it takes, misses included.")
          @Nullable Integer callsLeft,
      SceneOutcome outcome) {}

  @Schema(description = "A `Frame`, with `expiresAt`.", additionalProperties = Schema.True.class)
  record InputFrame(@Schema(description = "A `Scene` has none.") int formatVersion) {}

  record InputMiss(String reason, List<AffordanceSchema> choices) {}
}
