package dev.undercroft.leaderboard.intake;

import dev.undercroft.engine.Game;
import dev.undercroft.events.GameFinished;
import dev.undercroft.events.GameHeader;
import io.smallrye.mutiny.Uni;
import java.util.UUID;

/** Where one kind of ranked game is kept. Every method is idempotent, also when copies race. */
interface Ledger {
  /** Notes that the game has started, unless its result is known. */
  Uni<Void> open(GameHeader header);

  /** Forgets that the game is open. A result that is stored stays. */
  Uni<Void> close(UUID gameId);

  /** Whether the game's result is stored. */
  Uni<Boolean> has(UUID gameId);

  /** Says whether the result was new: false if its game or its seed is known. */
  Uni<Boolean> add(GameFinished result, Game game);
}
