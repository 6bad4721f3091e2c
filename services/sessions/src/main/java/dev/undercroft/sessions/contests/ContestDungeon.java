package dev.undercroft.sessions.contests;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What the public may know of one of a contest's dungeons. */
@JsonInclude(NON_NULL)
public record ContestDungeon(
    @Schema(description = "From 1.") int number,
    @Schema(description = "The seed's SHA-256, from the opening on.") @Nullable String seedHash,
    @Schema(description = "This and the title appear at the close.") @Nullable String seed,
    @Nullable String title,
    @Nullable ContestTrial trial) {}
