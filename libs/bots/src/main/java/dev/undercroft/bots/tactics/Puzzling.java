package dev.undercroft.bots.tactics;

import dev.undercroft.bots.Decision;
import dev.undercroft.bots.memory.Mind;
import dev.undercroft.bots.memory.Routes;
import dev.undercroft.bots.memory.Tile;
import dev.undercroft.engine.Action;
import dev.undercroft.engine.kinds.Role;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solves a floor's boulder vault, once the rest of the floor has been seen. */
public final class Puzzling implements Tactic {
  private static final int MOST_PLANS = 3;
  private static final int MOST_TURNS = 500;

  private Deque<PushSearch.Push> plan = new ArrayDeque<>();
  private int floor;
  private int plans;
  private int turns;

  @Override
  public @Nullable Decision decide(Mind mind) {
    if (floor != mind.floor()) {
      floor = mind.floor();
      plan.clear();
      plans = 0;
      turns = 0;
    }
    if (!plan.isEmpty() && plan.getFirst().boulder().prop() != Role.BOULDER) {
      plan.removeFirst();
    }
    if (plan.isEmpty() && plans++ < MOST_PLANS) {
      plan = makePlan(mind);
    }
    if (plan.isEmpty() || ++turns > MOST_TURNS) {
      return null;
    }
    PushSearch.Push push = plan.getFirst();
    if (push.from().equals(mind.here())) {
      return new Decision(
          new Action.Move(push.way()), "Pushing a boulder: " + plan.size() + " to go.");
    }
    Routes routes = Moves.careful(mind);
    if (routes.nearest(push.from()::equals) == null) {
      plan.clear();
      return null;
    }
    return Moves.toward(mind, routes, push.from(), "Getting behind a boulder.");
  }

  private static Deque<PushSearch.Push> makePlan(Mind mind) {
    List<Tile> known = mind.chart().known();
    List<Tile> buttons = known.stream().filter(tile -> tile.ground() == Role.BUTTON).toList();
    List<Tile> boulders = known.stream().filter(tile -> tile.prop() == Role.BOULDER).toList();
    return buttons.isEmpty()
        ? new ArrayDeque<>()
        : new PushSearch(mind.chart(), buttons, boulders).solve(Moves.careful(mind));
  }
}
