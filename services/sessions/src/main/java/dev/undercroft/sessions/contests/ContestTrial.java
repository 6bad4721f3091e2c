package dev.undercroft.sessions.contests;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** One trial of a contest. */
@Schema(additionalProperties = Schema.False.class)
public record ContestTrial(
    @Schema(description = "From `/api/trials`.") String family, @Schema(minimum = "1") int level) {}
