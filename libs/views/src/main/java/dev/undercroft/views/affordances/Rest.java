package dev.undercroft.views.affordances;

import dev.undercroft.engine.Action;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Track;
import dev.undercroft.engine.kinds.Stage;
import dev.undercroft.engine.kinds.Status;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Waits until the player is healed and rid of what time cures. */
final class Rest extends Macro {
  private static final Set<Status> WAITED_OUT =
      EnumSet.of(Status.ASLEEP, Status.BURNING, Status.CONFUSED, Status.SLOWED, Status.POISONED);

  Rest(Track track) {
    super(track);
    finish("you had recovered");
  }

  static boolean helps(Knowledge known) {
    PlayerState player = known.player();
    return ailing(known)
        || (player.hp() < player.maxHp() && player.food() != 0 && known.ruleset().woundsHeal());
  }

  static boolean ailing(Knowledge known) {
    return !Collections.disjoint(known.player().statuses().keySet(), WAITED_OUT)
        && known.ruleset().rules().has(Stage.STATUSES_TICK);
  }

  @Override
  @Nullable Action next(Knowledge known) {
    return helps(known) ? Action.WAIT : null;
  }
}
