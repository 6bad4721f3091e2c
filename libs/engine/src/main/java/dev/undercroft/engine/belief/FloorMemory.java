package dev.undercroft.engine.belief;

import dev.undercroft.engine.Awareness;
import dev.undercroft.engine.Event;
import dev.undercroft.engine.Guess.Powers;
import dev.undercroft.engine.Knowledge;
import dev.undercroft.engine.PlayerState;
import dev.undercroft.engine.Position;
import dev.undercroft.engine.SeenMonster;
import dev.undercroft.engine.Visibility;
import dev.undercroft.engine.kinds.Behaviour;
import dev.undercroft.engine.kinds.RuleNumber;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the turns that are spent on one floor. */
final class FloorMemory {
  private static final Powers SUMMONED = new Powers(0, 0, 0, 0, true);

  private final Position entry;
  private final BitSet looked = new BitSet();
  private final Map<Integer, Trace> traces = new LinkedHashMap<>();
  private @Nullable Position stood;
  private @Nullable Chart kept;
  private KnownFloor.@Nullable Alarm alarm;
  private int clock;

  FloorMemory(Knowledge known) {
    entry = new Position(known.player().x(), known.player().y());
  }

  FloorMemory(FloorMemory other) {
    entry = other.entry;
    looked.or(other.looked);
    other.traces.forEach((id, trace) -> traces.put(id, new Trace(trace)));
    stood = other.stood;
    kept = other.kept;
    alarm = other.alarm;
    clock = other.clock;
  }

  /** Says whether the player stands on another tile than at the last turn here. */
  boolean watch(Knowledge known, PlayerState state) {
    clock++;
    var player = new Position(state.x(), state.y());
    boolean moved = !player.equals(stood);
    stood = player;
    List<Event> events = known.events();
    if (!known.options().allVisible() && (moved || !events.isEmpty())) {
      look(known);
    }
    List<SeenMonster> monsters = known.monsters();
    Map<Integer, Integer> actions = monsters.isEmpty() ? Map.of() : actionsIn(events);
    List<Trace> inSight = new ArrayList<>(monsters.size());
    for (SeenMonster monster : monsters) {
      Trace trace = traces.computeIfAbsent(monster.id(), id -> new Trace(monster, player, clock));
      int pace = Trace.pace(state.statuses()::containsKey);
      trace.see(monster, player, clock, actions.getOrDefault(monster.id(), 0), pace);
      inSight.add(trace);
    }
    noteOrder(actions.keySet());
    for (Event event : events) {
      if (event instanceof Event.Noted noted) {
        hear(noted, known, inSight, player);
      } else {
        note(event, known.turn());
      }
    }
    return moved;
  }

  void keepChart(Knowledge known) {
    kept = Chart.of(known);
  }

  @Nullable Chart keptChart() {
    return kept;
  }

  KnownFloor recall(Chart chart) {
    return new KnownFloor(
        chart,
        entry,
        (BitSet) looked.clone(),
        clock,
        traces.values().stream().map(Trace::new).toList(),
        alarm);
  }

  private void look(Knowledge known) {
    Knowledge.Box view = known.view();
    int width = known.width();
    for (int y = view.top(); y <= view.bottom(); y++) {
      for (int x = view.left(); x <= view.right(); x++) {
        if (!looked.get(y * width + x) && known.visibility(x, y) == Visibility.VISIBLE) {
          looked.set(y * width + x);
        }
      }
    }
  }

  /** How many actions each creature was seen to take, in the order in which they acted. */
  private static Map<Integer, Integer> actionsIn(List<Event> events) {
    Map<Integer, Integer> actions = new LinkedHashMap<>();
    for (Event event : events) {
      if (event instanceof Event.Moved moved) {
        actions.merge(moved.creature(), 1, Integer::sum);
      } else if (event instanceof Event.Hit hit) {
        actions.merge(hit.attacker(), 1, Integer::sum);
      } else if (event instanceof Event.WoundUp woundUp) {
        actions.merge(woundUp.creature(), 1, Integer::sum);
      }
    }
    return actions;
  }

  private void noteOrder(Set<Integer> actors) {
    var earlier = new BitSet();
    for (int id : actors) {
      Trace trace = traces.get(id);
      if (trace != null) {
        trace.actsAfter.or(earlier);
        earlier.set(id);
      }
    }
  }

  private void note(Event event, int turn) {
    if (event instanceof Event.Died died) {
      Trace trace = traces.get(died.creature());
      if (trace != null) {
        trace.dead = true;
      }
    } else if (event instanceof Event.WoundUp woundUp) {
      spent(woundUp.creature(), Behaviour.WindsUp.class, turn);
    } else if (event instanceof Event.Hit hit && hit.blow() == Event.Blow.SHOT) {
      spent(hit.attacker(), Behaviour.Shoots.class, turn);
    }
  }

  private void spent(int monster, Class<? extends Behaviour> power, int turn) {
    Trace trace = traces.get(monster);
    if (trace != null) {
      trace.spent(power, turn);
    }
  }

  private void hear(Event.Noted noted, Knowledge known, List<Trace> inSight, Position player) {
    Trace named =
        inSight.stream()
            .filter(trace -> trace.body.name().equals(noted.subject()))
            .findFirst()
            .orElse(null);
    switch (noted.notice()) {
      case NOISE -> sound(player, Strengths.loudest(known.ruleset()), player);
      case HOWLED ->
          sound(
              named == null ? player : named.position(),
              known.ruleset().rules().number(RuleNumber.HOWL_RADIUS),
              player);
      case SUMMONED -> {
        if (named != null) {
          summoned(named, inSight, known.turn());
        }
      }
      case STOLEN ->
          inSight.stream()
              .filter(trace -> trace.loot == null && trace.awareness == Awareness.FLEEING)
              .filter(trace -> trace.behaviour(Behaviour.Steals.class) != null)
              .findFirst()
              .ifPresent(thief -> thief.loot = noted.subject());
      default -> {}
    }
  }

  private void sound(Position source, int radius, Position player) {
    alarm = new KnownFloor.Alarm(source, radius, player, clock);
  }

  private void summoned(Trace summoner, List<Trace> inSight, int turn) {
    summoner.spent(Behaviour.Summons.class, turn);
    Behaviour.Summons summons = summoner.behaviour(Behaviour.Summons.class);
    for (Trace trace : inSight) {
      if (summons != null
          && trace.body.name().equals(summons.monster())
          && trace.position().equals(trace.firstSeen)
          && trace.position().distance(summoner.position()) == 1) {
        trace.powers = SUMMONED;
        // Ids count up as monsters are seen, and a newcomer acts last.
        trace.actsAfter.set(1, trace.body.id());
      }
    }
  }
}
