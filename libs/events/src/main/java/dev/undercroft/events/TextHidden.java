package dev.undercroft.events;

import java.time.Instant;
import java.util.UUID;

/**
 * An admin hid the text of a ranked or a contest's game that has a model id, or showed it again. Of
 * several for one game, the latest wins.
 */
public record TextHidden(UUID gameId, UUID agentId, String modelId, boolean hidden, Instant at)
    implements Event {
  @Override
  public String key() {
    return agentId.toString();
  }
}
