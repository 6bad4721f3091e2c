package dev.undercroft.events;

import java.util.UUID;

/** No dungeon can be made from that request; the reason is one line for the user. */
public record DungeonRefused(UUID requestId, String reason) implements Event {
  @Override
  public String key() {
    return requestId.toString();
  }
}
