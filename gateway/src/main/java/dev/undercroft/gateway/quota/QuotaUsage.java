package dev.undercroft.gateway.quota;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A quota and how much of it is used. */
public record QuotaUsage(
    int gamesPerDay,
    int gamesToday,
    int concurrent,
    List<UUID> openGames,
    @Schema(description = "The next midnight in UTC.") Instant resetsAt) {}
