package dev.undercroft.sessions.standings;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A game's progress and score, which is all that rivals may know of it before the close. */
@JsonInclude(NON_NULL)
record ContestGame(
    UUID gameId,
    @Schema(description = "Which dungeon, from 1.") int number,
    boolean finished,
    int turn,
    @Schema(description = "The deepest so far.") int floor,
    int score,
    @Schema(
            description = "Once the contest has closed.",
            enumeration = {"victory", "death", "timeout", "disconnected"})
        @Nullable String ending) {}
