package dev.undercroft.gateway.quota;

import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** A quota and how much of it is used. */
public record Usage(
    int gamesPerDay, int gamesToday, int concurrent, List<UUID> openGames, Instant resetsAt) {}
