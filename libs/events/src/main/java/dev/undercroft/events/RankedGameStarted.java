package dev.undercroft.events;

/** Tells the leaderboard of an open ranked game, without the dungeon of its {@link GameStarted}. */
public record RankedGameStarted(GameHeader header) implements Event {
  @Override
  public String key() {
    return header.gameId().toString();
  }
}
