package dev.undercroft.spectator.playback;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_DEFAULT;
import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.undercroft.views.input.Call;
import dev.undercroft.views.input.Usage;
import dev.undercroft.views.wire.AgentText;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A {@link Call} as answers hold it. */
@Schema(description = "The record of one input.")
public record RecordedCall(
    @Schema(description = "The game's turn when it came. It played the turns after that one.")
        int turn,
    @Schema(
            description =
                "What was sent, thinking included. Empty for a list of actions, and once hidden or expired.")
        String text,
    @JsonInclude(NON_DEFAULT)
        @Schema(required = false, description = "Whether the arena kept only a part of the text.")
        boolean cut,
    @Schema(description = "The id that was read from the text. Null for a miss.")
        @Nullable String choice,
    @Schema(description = "Whether that was the first of the listed choices.") boolean first,
    int turnsPlayed,
    @Schema(description = "As in the answer to the input; `miss` for a miss.") String stop,
    @Schema(
            description =
                "A miss's reason may quote the text, so it is hidden and expires with it.")
        String stoppedBecause,
    @Nullable ReportedUsage usage) {

  @Schema(description = "What a call cost, as its client reported it. Nothing checks the figures.")
  @JsonInclude(NON_NULL)
  public record ReportedUsage(
      @Nullable Integer inputTokens, @Nullable Integer outputTokens, @Nullable Double seconds) {}

  static RecordedCall of(Call call, int maxText) {
    Usage usage = call.usage();
    return new RecordedCall(
        call.turn(),
        AgentText.storable(call.text(), maxText),
        call.cut(),
        call.choice(),
        call.first(),
        call.turnsPlayed(),
        call.stop().word(),
        call.stoppedBecause(),
        usage == null
            ? null
            : new ReportedUsage(usage.inputTokens(), usage.outputTokens(), usage.seconds()));
  }
}
