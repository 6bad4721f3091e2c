package dev.undercroft.spectator.catalogue;

import java.util.List;

/** One page of games. */
public record PublicGameList(List<PublicGame> games, boolean hasMore) {}
