package dev.undercroft.bots.memory;

import static java.util.Objects.requireNonNull;

import dev.undercroft.engine.Ruleset;
import dev.undercroft.engine.kinds.Trait;
import dev.undercroft.views.wire.Observation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** The monsters that were seen on the current floor and may still be there. */
public final class Foes {
  private final Ruleset ruleset;
  private final List<Foe> all = new ArrayList<>();
  private List<Foe> inSight = List.of();

  private List<Foe> threats = List.of();
  private int met;

  Foes(Ruleset ruleset) {
    this.ruleset = ruleset;
  }

  /** A copy, which stands on a copy of the chart. */
  Foes copyOn(Chart chart, Tile player) {
    Foes copy = new Foes(ruleset);
    copy.met = met;
    for (Foe foe : all) {
      Foe twin = foe.copyOn(chart);
      copy.all.add(twin);
      chart.setFoe(twin.tile(), twin);
    }
    copy.listThoseInSight(player);
    copy.listThreats(player);
    return copy;
  }

  /** Nearest first. */
  public List<Foe> inSight() {
    return inSight;
  }

  /** Those in sight that are after the player, nearest first. */
  public List<Foe> threats() {
    return threats;
  }

  void forget(Chart chart) {
    all.forEach(foe -> chart.setFoe(foe.tile(), null));
    all.clear();
  }

  void see(Observation observation, Chart chart, Tile player) {
    int turn = observation.turn();
    for (int i = 0; i < all.size(); i++) {
      all.get(i).age(turn);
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
    for (Observation.VisibleTile seen : moved) {
      follow(requireNonNull(seen.monster()), chart.at(seen.x(), seen.y()), player, turn);
    }
    for (int i = all.size() - 1; i >= 0; i--) {
      Foe foe = all.get(i);
      if (!foe.inSight() && (foe.tile().seenAt() == turn || (foe.alert() && foe.unseenFor() > 3))) {
        lift(all.remove(i));
      }
    }
    listThoseInSight(player);
    for (int i = 0; !inSight.isEmpty() && i < observation.messages().size(); i++) {
      hear(observation.messages().get(i), player);
    }
    listThreats(player);
  }

  /** Takes a monster on a new tile for the nearest of its kind that has gone missing, if any. */
  private void follow(Observation.Monster monster, Tile tile, Tile player, int turn) {
    Foe same = null;
    for (Foe foe : all) {
      int distance = foe.tile().distance(tile);
      if (!foe.inSight()
          && foe.kind().name().equals(monster.type())
          && distance <= 1 + Math.min(foe.unseenFor(), 3)
          && (same == null || distance < same.tile().distance(tile))) {
        same = foe;
      }
    }
    if (same == null) {
      same = new Foe(++met, ruleset.monster(monster.type()), tile, monster.hp(), turn);
      all.add(same);
    } else {
      lift(same);
      same.seen(tile, monster.hp(), player, ruleset.rules());
    }
    tile.chart.setFoe(tile, same);
  }

  /** Takes it off the chart, unless another has taken its place. */
  private static void lift(Foe foe) {
    Tile tile = foe.tile();
    if (foe.equals(tile.foe)) {
      tile.chart.setFoe(tile, null);
    }
  }

  private void listThoseInSight(Tile player) {
    inSight = those(all, Foe::inSight);
    if (inSight.size() > 1) {
      inSight.sort(Comparator.comparingInt(foe -> foe.tile().distance(player)));
    }
  }

  private void listThreats(Tile player) {
    threats =
        those(
            inSight,
            foe ->
                foe.alert() && (!foe.kind().has(Trait.ROOTED) || foe.tile().distance(player) == 1));
  }

  private static List<Foe> those(List<Foe> foes, Predicate<Foe> wanted) {
    List<Foe> chosen = new ArrayList<>();
    for (int i = 0; i < foes.size(); i++) {
      if (wanted.test(foes.get(i))) {
        chosen.add(foes.get(i));
      }
    }
    return chosen;
  }

  private void hear(String message, Tile player) {
    if (!message.startsWith("The ")) {
      return;
    }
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
