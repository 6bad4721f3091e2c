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
    @Schema(description = "The next midnight in UTC.") Instant resetsAt,
    @Schema(
            description =
                "Practice trials. They count as games at once, but not as games of the day.")
        int trialsPerDay,
    int trialsToday,
    @Schema(description = "An exam's trials count against no quota.") int examsPerDay,
    int examsToday,
    @Schema(description = "Undos, restarts and changes of level in practice games.")
        int replacementsPerDay,
    int replacementsToday) {}
