package dev.undercroft.gateway.quota;

import dev.undercroft.gateway.proxy.Call;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/**
 * The creates in progress on this replica. Those with one idempotency key share one slot, so they
 * must ask for the same game: sessions can compare them only once the first has been stored.
 */
final class PendingCreates {
  private record Pending(Call first, int calls) {}

  private final Map<UUID, Pending> byGame = new HashMap<>();

  /** Throws the 400 that sessions would answer later. */
  synchronized void begin(UUID gameId, Call call) {
    Pending pending = byGame.getOrDefault(gameId, new Pending(call, 0));
    if (!pending.first().asksTheSameAs(call)) {
      throw QuotaErrors.keyReused();
    }
    byGame.put(gameId, new Pending(pending.first(), pending.calls() + 1));
  }

  synchronized void end(UUID gameId) {
    byGame.computeIfPresent(
        gameId,
        (same, pending) ->
            pending.calls() == 1 ? null : new Pending(pending.first(), pending.calls() - 1));
  }
}
