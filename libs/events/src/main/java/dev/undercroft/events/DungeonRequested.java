package dev.undercroft.events;

import dev.undercroft.engine.DungeonSource;
import java.util.UUID;

/** Asks mapgen for a dungeon. It answers {@link DungeonGenerated} or {@link DungeonRefused}. */
public record DungeonRequested(UUID requestId, DungeonSource source) implements Event {
  @Override
  public String key() {
    return requestId.toString();
  }
}
