package dev.undercroft.spectator.race;

import dev.undercroft.engine.Event;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.kinds.Trait;
import dev.undercroft.spectator.playback.Danger;
import dev.undercroft.spectator.race.Race.RaceMoment;
import dev.undercroft.spectator.race.Race.RaceProgress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A game's depth, score and moments up to some turn, from what its player knew. */
final class Course {
  static final int MAX_MOMENTS = 100;

  private final List<RaceProgress> progress = new ArrayList<>();
  private final List<RaceMoment> moments = new ArrayList<>();

  /** The names of the bosses that were met, by id. */
  private final Map<Integer, String> bosses = new HashMap<>();

  private int turn;
  private boolean inDanger;
  private @Nullable String causeOfDeath;

  Course(Knowledge start) {
    progress.add(new RaceProgress(0, start.floor(), start.score()));
    add(start);
  }

  Course(Course other) {
    progress.addAll(other.progress);
    moments.addAll(other.moments);
    bosses.putAll(other.bosses);
    turn = other.turn;
    inDanger = other.inDanger;
    causeOfDeath = other.causeOfDeath;
  }

  int turn() {
    return turn;
  }

  List<RaceProgress> progress() {
    return List.copyOf(progress);
  }

  List<RaceMoment> moments() {
    return List.copyOf(moments);
  }

  @Nullable String causeOfDeath() {
    return causeOfDeath;
  }

  void add(Knowledge now) {
    turn = now.turn();
    causeOfDeath = now.causeOfDeath();
    RaceProgress last = progress.get(progress.size() - 1);
    if (now.floor() > last.floor() || now.score() > last.score()) {
      progress.add(new RaceProgress(turn, Math.max(last.floor(), now.floor()), now.score()));
    }
    if (moments.size() < MAX_MOMENTS) {
      markBosses(now);
      markDanger(now.player());
    }
  }

  private void markBosses(Knowledge now) {
    for (SeenMonster monster : now.monsters()) {
      if (monster.kind().has(Trait.BOSS) && !bosses.containsKey(monster.id())) {
        String name = monster.title() == null ? common(monster.name()) : monster.title();
        bosses.put(monster.id(), name);
        mark("boss_met", name);
      }
    }
    for (Event event : now.events()) {
      if (event instanceof Event.Died died && bosses.containsKey(died.creature())) {
        mark("boss_slain", bosses.get(died.creature()));
      }
    }
  }

  private void markDanger(PlayerState player) {
    boolean before = inDanger;
    inDanger = Danger.holds(before, player);
    if (inDanger && !before) {
      mark("danger", null);
    }
  }

  private void mark(String kind, @Nullable String boss) {
    if (moments.size() < MAX_MOMENTS) {
      moments.add(new RaceMoment(turn, kind, boss));
    }
  }

  private static String common(String kind) {
    return "the " + kind.replace('-', ' ');
  }
}
