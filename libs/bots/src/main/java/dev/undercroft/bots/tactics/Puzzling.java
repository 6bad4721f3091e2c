package dev.undercroft.bots.tactics;

import dev.undercroft.bots.Decision;
import dev.undercroft.bots.memory.Journey;
import dev.undercroft.bots.memory.Mind;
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

  private final Journey journey = new Journey(0);
  private Deque<PushSearch.Push> plan = new ArrayDeque<>();
  private int floor;
  private int plans;
  private int turns;

  @Override
  public Tactic copy() {
    Puzzling copy = new Puzzling();
    copy.plan = new ArrayDeque<>(plan);
    copy.floor = floor;
    copy.plans = plans;
    copy.turns = turns;
    return copy;
  }

  @Override
  public @Nullable Decision decide(Mind mind) {
    if (floor != mind.floor()) {
      floor = mind.floor();
      plan.clear();
      plans = 0;
      turns = 0;
    }
    if (!plan.isEmpty() && mind.chart().at(plan.getFirst().boulder()).prop() != Role.BOULDER) {
      plan.removeFirst();
    }
    if (plan.isEmpty() && plans++ < MOST_PLANS) {
      plan = makePlan(mind);
    }
    if (plan.isEmpty() || ++turns > MOST_TURNS) {
      return null;
    }
    PushSearch.Push push = plan.getFirst();
    Tile from = mind.chart().at(push.from());
    if (from.equals(mind.here())) {
      return new Decision(
          new Action.Move(push.way()), "Pushing a boulder: " + plan.size() + " to go.");
    }
    if (!journey.reaches(mind.here(), Moves.carefulPrices(mind), from)) {
      plan.clear();
      return null;
    }
    return Moves.step(mind, journey.nextStep(), "Getting behind a boulder.");
  }

  private static Deque<PushSearch.Push> makePlan(Mind mind) {
    List<Tile> buttons = mind.chart().all(Role.BUTTON);
    return buttons.isEmpty()
        ? new ArrayDeque<>()
        : new PushSearch(mind.chart(), buttons, mind.chart().all(Role.BOULDER))
            .solve(Moves.careful(mind));
  }
}
