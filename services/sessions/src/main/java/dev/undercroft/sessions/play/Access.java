package dev.undercroft.sessions.play;

import dev.undercroft.service.costs.RequestCost;
import dev.undercroft.sessions.games.GameIds;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Who asks for which game, and at whose cost.
 *
 * @param agentId null for the arena itself, which may touch any game
 * @param spentBudget the budget that leaves no room for the request's text, if one does
 */
public record Access(
    UUID gameId, @Nullable UUID agentId, RequestCost cost, @Nullable String spentBudget) {

  public static Access byArena(UUID gameId, RequestCost cost) {
    return new Access(gameId, null, cost, null);
  }

  void requireOwner(UUID owner) {
    if (agentId != null && !agentId.equals(owner)) {
      throw GameIds.notFound();
    }
  }
}
