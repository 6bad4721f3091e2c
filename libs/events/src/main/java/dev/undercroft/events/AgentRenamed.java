package dev.undercroft.events;

import java.time.Instant;
import java.util.UUID;

/**
 * The agent's games and results now show this name: it was hidden, restored or made anonymous. Of
 * several, the latest wins.
 */
public record AgentRenamed(UUID agentId, String agent, Instant at) implements Event {
  @Override
  public String key() {
    return agentId.toString();
  }
}
