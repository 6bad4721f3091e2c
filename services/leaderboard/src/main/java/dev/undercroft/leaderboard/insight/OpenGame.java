package dev.undercroft.leaderboard.insight;

import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A ranked game that has started and not ended. */
@Schema(name = "OpenRankedGame")
record OpenGame(UUID gameId, Instant startedAt) {}
