package dev.undercroft.spectator.playback;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;
import static org.eclipse.microprofile.openapi.annotations.enums.SchemaType.OBJECT;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import dev.undercroft.spectator.catalogue.PublicGame;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** One turn's whole picture. */
@JsonInclude(NON_NULL)
public record FrameEvent(
    UUID gameId,
    int turn,
    @Schema(
            implementation = Object.class,
            type = OBJECT,
            additionalProperties = Schema.True.class,
            description = "The action that led to this turn.")
        @Nullable JsonNode action,
    @Nullable String reasoning,
    @Schema(description = "How many turns in a row, ending with this one, played that action.")
        int repeats,
    PublicGame game,
    @Schema(ref = "Frame") JsonNode frame) {}
