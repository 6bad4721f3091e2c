package dev.undercroft.spectator.study;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.events.GameHeader;
import dev.undercroft.spectator.playback.RecordedCall;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Describes the replay file for the OpenAPI document. {@code libs/replay} writes it, one action a
 * line. A test reads a real replay into this record.
 */
@Schema(name = "ReplayFile", additionalProperties = Schema.True.class)
@JsonInclude(NON_NULL)
public record ReplaySchema(
    int formatVersion,
    UUID gameId,
    String agent,
    @Nullable String modelId,
    boolean ranked,
    @Schema(description = "Whether a macro played any turn.") boolean assisted,
    GameHeader.@Nullable ForkPoint forkedFrom,
    @Schema(enumeration = {"guided", "plain", "bare"}) String track,
    String ruleset,
    @Schema(description = "The text of a ruleset that is not built in.") @Nullable String pack,
    @Schema(description = "The text of the level, if the game played one.") @Nullable String level,
    @Nullable Integer levelIndex,
    String seed,
    String seedHash,
    @Schema(ref = "SceneOutcome") JsonNode outcome,
    int score,
    String stateHash,
    @Schema(description = "Every input, in order. Turns sent to the action route have none.")
        List<RecordedCall> calls,
    @Schema(description = "As in the agent API, each with its `reasoning`.")
        List<Map<String, Object>> actions) {}
