package dev.undercroft.bots.memory;

import static java.util.Objects.requireNonNull;

import dev.undercroft.engine.Ruleset;
import dev.undercroft.views.wire.Observation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The monsters that were seen on the current floor and may still be there. */
public final class Foes {
  private final Ruleset ruleset;
  private final List<Foe> all = new ArrayList<>();
  private List<Foe> inSight = List.of();

  Foes(Ruleset ruleset) {
    this.ruleset = ruleset;
  }

  /** Nearest first. */
  public List<Foe> inSight() {
    return inSight;
  }

  void forget() {
    all.forEach(foe -> foe.tile().foe = null);
    all.clear();
  }

  void see(Observation observation, Chart chart, Tile player) {
    int turn = observation.turn();
    for (Foe foe : all) {
      foe.age(turn);
    }
    List<Observation.VisibleTile> moved = new ArrayList<>(0);
    for (Observation.VisibleTile seen : observation.visibleTiles()) {
      Observation.Monster monster = seen.monster();
      if (monster == null) {
        continue;
      }
      Foe stayed = chart.at(seen.x(), seen.y()).foe;
      if (stayed != null && stayed.kind().name().equals(monster.type())) {
        stayed.seen(stayed.tile(), monster.hp(), player, ruleset.rules());
      } else {
        moved.add(seen);
      }
    }
    all.forEach(foe -> foe.tile().foe = null);
    moved.forEach(
        seen -> follow(requireNonNull(seen.monster()), chart.at(seen.x(), seen.y()), player, turn));
    all.removeIf(
        foe ->
            !foe.inSight() && (foe.tile().seenAt == turn || (foe.alert() && foe.unseenFor() > 3)));
    all.forEach(foe -> foe.tile().foe = foe);
    inSight =
        all.stream()
            .filter(Foe::inSight)
            .sorted(Comparator.comparingInt(foe -> foe.tile().distance(player)))
            .toList();
    for (int i = 0; !inSight.isEmpty() && i < observation.messages().size(); i++) {
      hear(observation.messages().get(i), player);
    }
  }

  private void follow(Observation.Monster monster, Tile tile, Tile player, int turn) {
    all.stream()
        .filter(
            foe ->
                !foe.inSight()
                    && foe.kind().name().equals(monster.type())
                    && foe.tile().distance(tile) <= 1 + Math.min(foe.unseenFor(), 3))
        .min(Comparator.comparingInt(foe -> foe.tile().distance(tile)))
        .ifPresentOrElse(
            foe -> foe.seen(tile, monster.hp(), player, ruleset.rules()),
            () -> all.add(new Foe(ruleset.monster(monster.type()), tile, monster.hp(), turn)));
  }

  private void hear(String message, Tile player) {
    for (Foe foe : inSight) {
      String subject = "The " + foe.kind().name() + " ";
      if (!message.startsWith(subject)) {
        continue;
      }
      String news = message.substring(subject.length());
      if (news.equals("calls for help.")) {
        inSight.forEach(Foe::noticed);
      } else if (news.equals("notices you.") && !foe.alert()) {
        foe.noticed();
        return;
      } else if (news.equals("is now asleep.")) {
        foe.lull();
      } else if (news.startsWith("shoots you")
          || news.startsWith("winds up")
          || news.startsWith("summons")
          || (news.startsWith("hits you") && foe.tile().distance(player) == 1)) {
        foe.struck();
      }
    }
  }
}
