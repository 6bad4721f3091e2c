package dev.undercroft.spectator.playback;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.OBJECT;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One turn's action, and how it changed the picture. */
@JsonInclude(NON_NULL)
public record TurnEvent(
    UUID gameId,
    @Schema(description = "The game's turn after the action.") int turn,
    @Schema(
            implementation = Object.class,
            type = OBJECT,
            additionalProperties = Schema.True.class,
            description = "As in the agent API.")
        JsonNode action,
    @Nullable String reasoning,
    @Schema(ref = "FrameChange") JsonNode change) {}
